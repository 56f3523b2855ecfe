"""Reference values for M/M/20 with arrival rate 26 and lognormal patience (mean 2, cv 3).

The formulas are those of Baccelli and Hebuterne, "On queues with impatient customers" (1981).
"""
import mpmath as mp

servers, rate, mean, cv = 20, 26, 2, 3
sigma = mp.sqrt(mp.log(1 + cv**2))
mu = mp.log(mean) - sigma**2 / 2


def limited_mean(x):
    z = (mp.log(x) - mu) / sigma
    return mean * mp.ncdf(z - sigma) + x * mp.ncdf(-z)


def integral(weight):
    return mp.quad(lambda x: weight(x) * mp.exp(rate * limited_mean(x) - servers * x),
                   [0, 0.01, 0.1, 0.5, 1, 2, 5, 20])


free = sum(mp.mpf(rate)**(k - servers + 1) * mp.factorial(servers - 1) / mp.factorial(k)
           for k in range(servers))
busy = integral(lambda x: 1)
print("abandonment", (1 + (rate - servers) * busy) / (free + rate * busy))
print("meanWait", rate * integral(limited_mean) / (free + rate * busy))
