"""Reference values for GI/M/n with service rate 1, from the closed form of Takacs.

See Takacs, "Introduction to the Theory of Queues" (1962), chapter 2.
"""
import mpmath as mp

mp.mp.dps = 400


def mean_wait(n, transform):
    free = mp.findroot(lambda x: (1 - transform(n * x)) / x - 1, (1e-6, 1), solver="anderson",
                       tol=1e-200, maxsteps=1000)
    total, product = 1 / free, 1
    for j in range(1, n + 1):
        f = transform(mp.mpf(j))
        product *= f / (1 - f)
        total += mp.binomial(n, j) / (product * (1 - f)) * (n * (1 - f) - j) / (n * free - j)
    return mp.nstr(1 / (total * n * free**2), 16)


print("D/M/500, rate 490", mean_wait(500, lambda s: mp.exp(-s / 490)))
print("D/M/500, rate 300", mean_wait(500, lambda s: mp.exp(-s / 300)))
print("Gamma(1/4)/M/200, rate 190", mean_wait(200, lambda s: (1 + 4 * s / 190)**-0.25))
