"""Prints reference-laws.csv, the expected values of DistributionContractTest. Needs mpmath."""
import mpmath as mp

mp.mp.dps = 60


def gamma(shape, scale):
    shape, scale = mp.mpf(shape), mp.mpf(scale)

    def cdf(x):
        z = x / scale
        series = mp.hyp1f1(1, shape + 1, z, maxterms=10**6)
        return mp.exp(shape * mp.log(z) - z - mp.loggamma(shape + 1)) * series

    def survival(x):
        with mp.workdps(280):
            return 1 - cdf(x)

    return cdf, survival, lambda n: mp.rf(shape, n) * scale**n


def weibull(shape, scale):
    shape, scale = mp.mpf(shape), mp.mpf(scale)
    return (lambda x: -mp.expm1(-((x / scale) ** shape)),
            lambda x: mp.exp(-((x / scale) ** shape)),
            lambda n: scale**n * mp.gamma(1 + n / shape))


def weibull_with(mean, cv):
    def excess(t):
        return mp.loggamma(1 + 2 * t) - 2 * mp.loggamma(1 + t) - mp.log1p(mp.mpf(cv) ** 2)

    t = mp.findroot(excess, min(cv, 6))
    return weibull(1 / t, mean / mp.gamma(1 + t))


def lognormal(mu, sigma):
    return (lambda x: mp.ncdf((mp.log(x) - mu) / sigma),
            lambda x: mp.ncdf((mu - mp.log(x)) / sigma),
            lambda n: mp.exp(n * mu + (n * sigma) ** 2 / 2))


def lognormal_with(mean, cv):
    variance = mp.log1p(mp.mpf(cv) ** 2)
    return lognormal(mp.log(mean) - variance / 2, mp.sqrt(variance))


def pareto(shape, scale):
    shape = mp.mpf(shape)
    return (lambda x: max(0, 1 - (scale / x) ** shape),
            lambda x: min(1, (scale / x) ** shape),
            lambda n: shape * scale**n / (shape - n) if n < shape else mp.inf)


def uniform(low, high):
    low, high = mp.mpf(low), mp.mpf(high)
    return (lambda x: (x - low) / (high - low), lambda x: (high - x) / (high - low),
            lambda n: (high ** (n + 1) - low ** (n + 1)) / (n + 1) / (high - low))


def geometric(p):
    q = 1 - mp.mpf(p)
    return (lambda x: 1 - q ** mp.floor(x), lambda x: q ** mp.floor(x),
            lambda n: p / q * mp.polylog(-n, q))


def discrete(chances):
    return (lambda x: mp.fsum(p for value, p in chances.items() if value <= x),
            lambda x: mp.fsum(p for value, p in chances.items() if value > x),
            lambda n: mp.fsum(p * mp.mpf(value) ** n for value, p in chances.items()))


def phase_type(start, generator):
    start, generator = mp.matrix([start]), mp.matrix(generator)

    def survival(x):
        with mp.workdps(280):
            return mp.fsum(start * mp.expm(generator * x))

    return (lambda x: mp.fsub(1, survival(x), exact=True), survival,
            lambda n: mp.factorial(n) * mp.fsum(start * (-generator) ** -n))


def normal(mu, sigma):
    def survival(x):
        with mp.workdps(280):
            return mp.ncdf((mu - x) / sigma) / mp.ncdf(mp.mpf(mu) / sigma)
    return by_survival(survival, [0, mu + sigma, mu + 5 * sigma, mu + 20 * sigma])


def triangular(low, mode, high):
    def survival(x):
        with mp.workdps(280):
            if x < mode:
                return 1 - max(0, x - low) ** 2 / mp.mpf((high - low) * (mode - low))
            return (high - x) ** 2 / mp.mpf((high - low) * (high - mode))
    return by_survival(survival, [0, low, mode, high])


def truncated(law, low, high):
    def survival(x):
        return (law[1](max(x, mp.mpf(low))) - law[1](high)) / (law[1](mp.mpf(low)) - law[1](high))
    return by_survival(survival, [0, low, high])


def by_survival(survival, cuts):
    return (lambda x: mp.fsub(1, survival(x), exact=True), survival,
            lambda n: mp.quad(lambda x: n * x ** (n - 1) * survival(x), cuts))


def shifted_exponential(mean, shift):
    return by_survival(lambda x: min(1, mp.exp((shift - x) / mean)), [0, shift, mp.inf])


# Each law, with points that reach from about 1e-200 in the lower tail to the same in the upper.
LAWS = {
    "exponential": (gamma(1, 0.25), [1e-200, 0.01, 0.3, 5, 115]),
    "erlang": (gamma(3, 0.5), [1e-67, 0.1, 1.5, 20, 236]),
    "erlang 150": (gamma(150, 1), [2.7, 110, 150, 300, 870]),
    "gamma": (gamma(0.5, 2), [1e-20, 0.1, 3, 915]),
    "gamma cv 0.001": (gamma(10**6, 2 / mp.mpf(10**6)), [1.94, 1.998, 2, 2.004, 2.061]),
    "gamma cv 30": (gamma(1 / mp.mpf(900), 1800), [1e-200, 1e-9, 2, 5000, 8e5]),
    "weibull": (weibull(1.5, 2), [1e-133, 0.5, 4, 119]),
    "weibull cv 0.001": (weibull_with(2, 0.001), [1.4, 1.99, 2, 2.003, 2.0105]),
    "weibull cv 30": (weibull_with(2, 30), [1e-200, 1e-9, 2, 1e6, 2e13]),
    "lognormal": (lognormal(-1, 0.5), [1e-7, 0.2, 1, 1.3e6]),
    "lognormal cv 0.001": (lognormal_with(2, 0.001), [1.94, 1.999, 2.002, 2.061]),
    "lognormal cv 30": (lognormal_with(2, 30), [4e-36, 0.01, 2, 1e33]),
    "pareto": (pareto(2.5, 3), [1, 3.000000001, 4, 100, 3e80]),
    "gamma shape 2^22": (gamma(2**22, 1), [4140000, 4194000, 4194304, 4198000, 4250000]),
    "normal": (normal(30, 10), [1e-200, 0.002, 0.01, 25, 60, 330]),
    "half normal": (normal(0, 2), [1e-200, 0.001, 1, 60]),
    "triangular": (triangular(1, 2, 4), [1.000001, 1.5, 2, 3, 3.999999]),
    "triangular falling": (triangular(0, 0, 4), [1e-200, 1, 3.9]),
    "truncated": (truncated(lognormal(0, 1), 0.5, mp.mpf(3)), [0.501, 1, 2.999]),
    "truncated far": (shifted_exponential(1, 100), [100.001, 101, 500]),
    "truncated pareto": (pareto(2.01, 2), [2.001, 5, 1e80]),
    "truncated discrete": (discrete({2: 0.5, 3: 0.5}), [1, 2, 3]),
    "shifted": (shifted_exponential(2, 1), [0.5, 1.001, 3, 900]),
    "shifted down": (uniform(1, 2), [1.25, 1.999]),
    "uniform": (uniform(0, 0.5), [1e-200, 0.2, 0.499999]),
    "uniform narrow": (uniform(1000, 1000.001), [1000.0002, 1000.0009]),
    "geometric": (geometric(0.25), [0.5, 1, 2.5, 30, 1600]),
    "geometric rare": (geometric(1e-9), [1, 1e9, 4.6e11]),
    "deterministic": (discrete({2: 1}), [1.999, 2, 3]),
    "discrete": (discrete({0: 0.25, 1.5: 0.75, 9: 1e-200}), [0, 1, 1.5, 8, 9]),
    "empirical": (discrete({1: 0.25, 2: 0.5, 7: 0.25}), [0.5, 1, 2, 6.9, 7]),
    "series": (phase_type([1, 0], [[-1, 1], [0, -2]]), [1e-100, 0.3, 2, 461]),
    "series of equal rates": (gamma(40, 0.5), [8e-5, 10, 20, 300]),
    "stiff mixture": (phase_type([0.75, 0.25], [[-1e6, 0], [0, -1e-6]]), [1e-206, 1e-6, 1, 1e6, 4.6e8]),
    "cyclic phases": (phase_type([0.5, 0.5], [[-3, 2], [1, -1]]), [1e-200, 1, 10, 1720]),
}

print("# Made by core/src/test/python/reference_laws.py with mpmath", mp.__version__,
      "at 60 digits or more.")
print("# law, function, argument, value")
for name, ((cdf, survival, moment), points) in LAWS.items():
    rows = [("moment", order, moment(order)) for order in (1, 2, 3)]
    for x in points:
        rows += [("cdf", x, cdf(mp.mpf(x))), ("survival", x, survival(mp.mpf(x)))]
    for function, argument, value in rows:
        text = "Infinity" if value == mp.inf else mp.nstr(mp.mpf(value), 20)
        print(name, function, repr(argument), text, sep=",")
