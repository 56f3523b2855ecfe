"""Reference values for three closed classes of 100 at three processor-sharing stations.

The method is exact mean value analysis (Reiser and Lavenberg, 1980), which is stable for single
servers. All populations of one total size are computed together.
"""
import numpy as np

DEMANDS = np.array([[100, 140, 200], [180, 10, 70], [280, 160, 150]])  # by class and station
THINK = [2400, 1800, 2100]
N = 100

first, second = np.indices((N + 1, N + 1))
number = np.zeros((N + 1, N + 1, 3))
for total in range(1, 3 * N + 1):
    third = total - first - second
    exists = (third >= 0) & (third <= N)
    found = [np.roll(number, 1, 0), np.roll(number, 1, 1), number]
    times = [demand * (1 + queue) for demand, queue in zip(DEMANDS, found)]
    rates = [exists * count / (think + time.sum(2))
             for count, think, time in zip([first, second, third], THINK, times)]
    number = sum(rate[..., None] * time for rate, time in zip(rates, times))

for index, rate in enumerate(rates):
    print(f"throughput[flow{index + 1}] {rate[N, N]:.13g}")
for name, mean in zip("abc", number[N, N]):
    print(f"meanNumber@{name} {mean:.13g}")
