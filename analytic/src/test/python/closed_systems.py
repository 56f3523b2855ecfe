"""Recomputes erlang-service.csv and hysteretic-service.csv from the models' definitions."""
from decimal import Decimal as D, localcontext
from math import comb

from chains import check_file, number_measures, stationary


def closed_measures(pairs, servers, sources, rate):
    measures = number_measures(pairs, servers)
    throughput = rate * (sources - measures["meanNumber"])
    idle = measures["p(0)"]
    return measures | {"throughput": throughput,
                       "meanWait": measures["meanQueue"] / throughput,
                       "meanBusyPeriod": (1 - idle) / (idle * sources * rate)}


def two_phases(servers, sources, rate, first, second):
    """Service is two phases in series. A state is the number present and the number in phase 2."""
    def moves(state):
        present, late = state
        yield (present + 1, late), D(rate) * (sources - present)
        yield (present, late + 1), D(first) * (min(present, servers) - late)
        yield (present - 1, late - 1), D(second) * late

    shares = stationary((0, 0), moves)
    return closed_measures([(k, p) for (k, _), p in shares.items()], servers, sources, D(rate))


# A service time is given as its mean and its Laplace transform.
def uniform(high):
    return D(high) / 2, lambda s: (1 - (-s * D(high)).exp()) / (s * D(high))


def gamma(mean, cv):
    return D(mean), lambda s: (1 + s * D(mean) * cv**2) ** (-1 / D(cv**2))


def constant(time):
    return D(time), lambda s: (-s * D(time)).exp()


def during_service(service, sources, rate):
    """Two tables by [sources still thinking][sources that have sent], without the binomial factor:
    the probability at the end of a service, and the mean time during it. The differences cancel
    many digits."""
    mean, transform = service
    with localcontext() as context:
        context.prec = 60 + 3 * sources
        at_end = [D(1)] + [transform(rate * k) for k in range(1, sources)]
        time = [mean] + [(1 - at_end[k]) / (rate * k) for k in range(1, sources)]
        tables = []
        for values in at_end, time:
            table = [[value] for value in values]
            for sent in range(1, sources):
                for thinking in range(sources - sent):
                    table[thinking].append(table[thinking][sent - 1] - table[thinking + 1][sent - 1])
            tables.append(table)
    return tables


def one_server(sources, rate, service, on_at=None, off_at=0, overload=None):
    """The chain embedded at service starts. A state is the number present and the switch."""
    rate = D(rate)
    tables = [during_service(law, sources, rate) for law in (service, overload) if law]

    def start(present, on):
        return present, bool(on_at) and (present >= on_at or (on and present > off_at))

    def outcomes(state, table):
        present, on = state
        thinking = sources - present
        for sent in range(thinking + 1):
            yield present + sent, comb(thinking, sent) * tables[on][table][thinking - sent][sent]

    def moves(state):
        return [(start(max(1, k - 1), state[1]), p) for k, p in outcomes(state, 0)]

    times = []
    for state, share in stationary(start(1, False), moves).items():
        times += [(k, share * time) for k, time in outcomes(state, 1)]
        times += [(0, share * p / (sources * rate)) for k, p in outcomes(state, 0) if k == 1]
    total = sum(time for _, time in times)
    return closed_measures([(k, time / total) for k, time in times], 1, sources, rate)


def hysteretic_service(case):
    slow, fast = uniform("0.5"), uniform("0.25")
    return one_server(*{"example-1": (6, 2, slow, 5, 2, fast),
                        "example-2": (6, 2, slow),
                        "m=40": (40, "0.15", slow, 27, 13, fast),
                        "m=200": (200, "0.01", gamma("0.8", 2), 61, 20, constant("0.3"))}[case])


def erlang_service(sources):
    return two_phases(20, int(sources), 1, 1, 2)


if __name__ == "__main__":
    check_file("closed/erlang-service.csv", erlang_service)
    check_file("closed/hysteretic-service.csv", hysteretic_service)
