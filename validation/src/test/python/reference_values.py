"""Recomputes reference-values.csv, and the exact values of three papers in recomputed-values.csv."""
import csv
import sys
from functools import cache
from pathlib import Path

import mpmath as mp
import numpy as np
from scipy.sparse import lil_matrix
from scipy.sparse.linalg import spsolve

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parents[3] / "analytic/src/test/python"))
import batch_systems as batch
import closed_systems as closed
from chains import compare, explore, number_measures

mp.mp.dps = 60
THREE_SIZES = {1: 0.5, 2: 0.3, 3: 0.2}


def in_doubles(start, moves):
    """The stationary distribution of a chain too wide for decimal arithmetic."""
    rates = explore(start, moves)
    index = {state: i for i, state in enumerate(rates)}
    balance = lil_matrix((len(index), len(index)))
    for state, row in rates.items():
        balance[index[state], index[state]] = -sum(row.values())
        for target, rate in row.items():
            balance[index[target], index[state]] = rate
    balance = balance.tocsc()
    weights = np.append(1, spsolve(balance[1:, 1:], -balance[1:, 0].toarray(), "MMD_AT_PLUS_A"))
    return dict(zip(index, map(float, weights / weights.sum())))


def without(customers, i):
    return customers[:i] + customers[i + 1:]


def gamma_service(cv, servers, order=12):
    """Ten sources and gamma service of mean 0.5. A gamma time of shape a < 1 is an exponential time
    whose mean has a beta(a, 1 - a) distribution, which a Gauss rule replaces by a few values."""
    shape, scale, bend = 1 / cv**2, 0.5 * cv**2, 0.15
    # The Jacobi matrix of the beta distribution gives a fine rule.
    k = np.arange(1, 200)
    diagonal = np.append(shape, 0.5 + (1 - 2 * shape) / (2 * (4 * k * k - 1)))
    beside = np.sqrt((k - shape) * (k + shape - 1)) / (2 * (2 * k - 1))
    beside[0] *= np.sqrt(2)
    points, vectors = np.linalg.eigh(np.diag(diagonal) + np.diag(beside, -1))
    # A rule in x / (x + bend) resolves the short means, and converges much faster than one in x.
    bent = points / (points + bend)
    basis, _ = np.linalg.qr(vectors[0][:, None] * np.polynomial.chebyshev.chebvander(2 * bent - 1, order - 1))
    nodes, vectors = np.linalg.eigh(basis.T @ (bent[:, None] * basis))
    chances, means = vectors[0] ** 2, scale * bend * nodes / (1 - nodes)

    def starts(present, busy, rate):
        if len(busy) == min(present, servers):
            return [((present, busy), rate)]
        return [((present, tuple(sorted(busy + (i,)))), rate * p) for i, p in enumerate(chances)]

    def moves(state):
        present, busy = state
        yield from starts(present + 1, busy, 10 - present)
        for i, phase in enumerate(busy):
            yield from starts(present - 1, without(busy, i), 1 / means[phase])

    shares = in_doubles((0, ()), moves)
    return closed.closed_measures([(k, p) for (k, _), p in shares.items()], servers, 10, 1)


def product_form(servers, places, rate, fits, admits):
    """Tikhonenko's formula. fits(k) is the weight of k customers whose volumes fit, per unit of
    rate, and admits(k) is the part of it in which an arrival fits too."""
    factors = [mp.mpf(rate) ** k / mp.fprod(min(j, servers) for j in range(1, k + 1))
               for k in range(places + 1)]
    weights = [factor * fits(k) for k, factor in enumerate(factors)]
    total = sum(weights)
    measures = number_measures([(k, float(w / total)) for k, w in enumerate(weights)], servers)
    return measures | {"loss": 1 - sum(factors[k] * admits(k) for k in range(places)) / total}


def exponential_volumes(servers, places, rate, memory, slope):
    """Service takes 1 - slope + slope * volume on average, so a volume present is Erlang of order 2
    with the probability slope, and exponential otherwise."""
    @cache
    def erlang_cdf(order):
        return mp.gammainc(order, 0, memory, regularized=True) if order else 1

    def weight(k, more):
        return sum(mp.binomial(k, j) * slope**j * (1 - slope) ** (k - j) * erlang_cdf(k + j + more)
                   for j in range(k + 1))

    return product_form(servers, places, rate, lambda k: weight(k, 0), lambda k: weight(k, 1))


def uniform_volumes():
    def fits(k):
        """The Irwin-Hall distribution at 3: volumes are uniform up to 2, and the memory is 6."""
        terms = ((-1) ** j * mp.binomial(k, j) * (3 - j) ** k for j in range(3))
        return sum(terms) / mp.factorial(k) if k else 1

    return product_form(3, 60, 4, fits, lambda k: fits(k + 1))


def discrete_volumes():
    """A state lists the volumes in order of arrival."""
    def arrivals(state):
        return [(state + (size,), p) for size, p in THREE_SIZES.items()
                if len(state) < 5 and sum(state) + size <= 7]

    shares = in_doubles((), lambda state: [(target, 1.5 * p) for target, p in arrivals(state)]
                        + [(without(state, i), 1) for i in range(min(2, len(state)))])
    return number_measures([(len(state), p) for state, p in shares.items()], 2) | {
        "loss": 1 - sum(share * p for state, share in shares.items() for _, p in arrivals(state))}


def priority(memory, sizes, arrival_rates, service_rates):
    """A state lists the volumes of the urgent customers, and those of the bulk ones."""
    def fitting(urgent, bulk):
        return [(size, p) for size, p in sizes.items() if sum(urgent + bulk) + size <= memory]

    def moves(state):
        urgent, bulk = state
        for size, p in fitting(*state):
            yield (urgent + (size,), bulk), arrival_rates[0] * p
            yield (urgent, bulk + (size,)), arrival_rates[1] * p
        yield ((urgent[1:], bulk), service_rates[0]) if urgent else (((), bulk[1:]), service_rates[1])

    shares = in_doubles(((), ()), moves)
    loss = 1 - sum(share * p for state, share in shares.items() for _, p in fitting(*state))
    return {"loss[urgent]": loss, "loss[bulk]": loss, "p(0,0)": shares[(), ()],
            "p(1,1)": sum(p for (urgent, bulk), p in shares.items() if len(urgent) == len(bulk) == 1)}


def staff_and_visitors():
    """A state is the line of staff (s) and visitors (v), and whether the gate is shut."""
    def moves(state):
        line, shut = state
        changes = [(without(line, i), 1 if i < 2 else 0.25 * (who == "v")) for i, who in enumerate(line)]
        if len(line) < 9:
            changes += [(line + "s", 0.4 * (5 - line.count("s"))), (line + "v", 0 if shut else 1.5)]
        return [((new, len(new) >= 7 or (shut and len(new) > 3)), rate) for new, rate in changes]

    shares = in_doubles(("", False), moves).items()
    return number_measures([(len(line), p) for (line, _), p in shares], 2) | {
        "meanNumber[staff]": sum(p * line.count("s") for (line, _), p in shares),
        "loss[visitors]": sum(p for (_, shut), p in shares if shut)}


CASES = {
    "hysteretic service m=40": (closed.hysteretic_service, "m=40"),
    "hysteretic service m=200": (closed.hysteretic_service, "m=200"),
    "two phases m=90 n=30": (closed.two_phases, 30, 90, "0.4", 1, 3),
    "hysteretic input n=3 h2=12 whole": (batch.hysteretic_input, 1, batch.WHOLE),
    "hysteretic input n=2 h2=9": (batch.solve, 2, 1, 9, 4, [
        batch.Flow("first", "1.2", batch.listed(1), batch.UNGATED),
        batch.Flow("second", 2, batch.listed(1), batch.ONE_BY_ONE)]),
    "Gamma cv=4 m=10 n=2": (gamma_service, 4, 2),
    "Gamma cv=4 m=10 n=3": (gamma_service, 4, 3),
    "Gamma cv=2 m=10 n=3": (gamma_service, 2, 3),
    "memory n=2 V=4": (exponential_volumes, 2, 5, 1.5, 4, 0),
    "memory n=3 V=6": (uniform_volumes,),
    "memory n=2 V=7": (discrete_volumes,),
    "memory no waiting V=5": (exponential_volumes, 4, 4, 2, 5, 0.75),
    "memory sharing V=5": (exponential_volumes, 1, 40, 0.8, 5, 0.75),
    "priority V=2 rates 0.3 0.4": (priority, 2, {1: 1}, (0.3, 0.4), (1, 1)),
    "priority V=7 rates 0.5 0.2": (priority, 7, THREE_SIZES, (0.5, 0.2), (2, 0.4)),
    "staff and visitors n=2": (staff_and_visitors,)}


@cache
def reference(case):
    solve, *arguments = CASES[case]
    return solve(*arguments)


@cache
def paper(name, case):
    parameter = case.split("=")[-1].split()[0]
    return {"hysteretic-service": closed.hysteretic_service, "erlang-service": closed.erlang_service,
            "hysteretic-input": batch.hysteretic_input}[name](parameter)


def read(name):
    with open(HERE.parent / "resources" / name) as file:
        return list(csv.DictReader(file))


if __name__ == "__main__":
    compare("recomputed-values.csv", [
        ((row["case"], row["measure"]), row["recomputed"], paper(row["paper"], row["case"]).get(row["measure"], 0))
        for row in read("recomputed-values.csv")
        if row["paper"] != "hyperexponential" and "+-" not in row["recomputed"]])
    for title, is_gamma, tolerance in ("exact", False, 1e-12), ("gamma service", True, 1e-5):
        compare(f"reference-values.csv, {title}", [
            ((row["case"], row["measure"]), row["value"], reference(row["case"])[row["measure"]])
            for row in read("reference-values.csv")
            if row["case"].startswith("Gamma") == is_gamma], tolerance)
