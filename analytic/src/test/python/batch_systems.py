"""Recomputes hysteretic-input.csv and truncated-chains.csv from the models' definitions.

The chain on (number present, gate shut) is cut where its tail is far below the stored digits.
"""
from collections import namedtuple
from decimal import Decimal as D

from chains import check_file, number_measures, stationary

# A gated flow admits members one by one until the gate shuts, or asks once for a whole batch.
UNGATED, ONE_BY_ONE, WHOLE = range(3)
Flow = namedtuple("Flow", "name rate sizes admission")


def listed(*probabilities):
    return {size + 1: D(str(p)) for size, p in enumerate(probabilities) if p}


def geometric(p):
    return {size: D(p) * (1 - D(p)) ** (size - 1) for size in range(1, 130)}


def solve(servers, service_rate, on_at, off_at, flows, top=200):
    def batches(flow, present, shut):
        """Yields the rate, the size and the number admitted."""
        for size, p in flow.sizes.items():
            admitted = (size if flow.admission == UNGATED else 0 if shut
                        else size if flow.admission == WHOLE else min(size, on_at - present))
            yield D(flow.rate) * p, size, admitted

    def moves(state):
        present, shut = state
        yield (present - 1, shut and present - 1 > off_at), D(service_rate) * min(present, servers)
        for flow in flows:
            for rate, _, admitted in batches(flow, present, shut):
                yield (min(top, present + admitted), shut or present + admitted >= on_at), rate

    def departures_awaited(present):
        """The sum over all customers present of their places in the queue."""
        waiting = max(0, present - servers)
        return waiting * (waiting + 1) // 2

    shares = stationary((0, False), moves)
    assert shares.get((top, True), 0) < 1e-20
    measures = number_measures([(k, p) for (k, _), p in shares.items()], servers)
    all_offered = all_entered = 0
    for flow in flows:
        offered = entered = waited = 0
        for (present, shut), share in shares.items():
            for rate, size, admitted in batches(flow, present, shut):
                offered += share * rate * size
                entered += share * rate * admitted
                waited += share * rate * (departures_awaited(present + admitted)
                                          - departures_awaited(present))
        waited /= servers * D(service_rate)
        measures |= {f"throughput[{flow.name}]": entered,
                     f"loss[{flow.name}]": 1 - entered / offered,
                     f"meanWait[{flow.name}]": waited / entered,
                     f"meanNumber[{flow.name}]": waited + entered / D(service_rate)}
        all_offered += offered
        all_entered += entered
    idle = measures["p(0)"]
    return measures | {
        "loss": 1 - all_entered / all_offered,
        "meanWait": measures["meanQueue"] / all_entered,
        "overloadShare": sum(p for (_, shut), p in shares.items() if shut),
        "switchRate": shares[off_at + 1, True] * D(service_rate) * min(off_at + 1, servers),
        "meanBusyPeriod": (1 - idle) / (idle * sum(D(flow.rate) for flow in flows))}


def hysteretic_input(first_rate, admission=ONE_BY_ONE):
    return solve(3, 1, 12, 6, [
        Flow("first", first_rate, listed(0.5, 0.3, 0.2), UNGATED),
        Flow("second", D("4.5") - D(first_rate), listed(0.2, 0.3, 0.5), admission)], top=700)


def truncated_chain(case):
    uneven = listed(0.25, 0, 0.25, 0, 0, 0, 0, 0.5)
    return solve(*{
        "mixed": (3, 2, 11, 4, [Flow("a", 0.75, geometric(0.5), UNGATED),
                                Flow("b", 0.25, listed(0.5, 0.5), UNGATED),
                                Flow("c", 1.5, geometric(0.375), WHOLE),
                                Flow("d", 1, uneven, ONE_BY_ONE)]),
        "many-servers": (9, 0.5, 5, 0, [Flow("a", 0.5, listed(0.5, 0, 0.5), UNGATED),
                                        Flow("c", 1, uneven, WHOLE),
                                        Flow("d", 2, geometric(0.5), ONE_BY_ONE)]),
        "all-gated": (2, 1, 6, 5, [Flow("c", 0.5, uneven, WHOLE),
                                   Flow("d", 3, listed(1), ONE_BY_ONE)])}[case])


if __name__ == "__main__":
    check_file("batch/hysteretic-input.csv", hysteretic_input)
    check_file("batch/truncated-chains.csv", truncated_chain)
