"""Solves Markov chains in decimal arithmetic, and compares results with stored values."""
import csv
from collections import defaultdict
from decimal import Decimal, getcontext
from pathlib import Path

getcontext().prec = 40
RESOURCES = Path(__file__).parent.parent / "resources/org/queuecheck/analytic/internal"


def explore(start, moves):
    """The rates between all reachable states. moves(state) yields (next state, rate)."""
    rates, todo = {}, [start]
    while todo:
        state = todo.pop()
        if state not in rates:
            rates[state] = row = defaultdict(int)
            for target, rate in moves(state):
                if rate and target != state:
                    row[target] += rate
            todo.extend(row)
    return rates


def stationary(start, moves):
    """The stationary distribution by GTH elimination, from the largest state down."""
    rates = explore(start, moves)
    sources = defaultdict(set)
    for state, row in rates.items():
        for target in row:
            sources[target].add(state)
    order, inflow = sorted(rates), {}
    for state in reversed(order[1:]):
        row = rates[state]
        out = sum(row.values())
        inflow[state] = {source: rates[source].pop(state) / out for source in sources[state]}
        for target, rate in row.items():
            sources[target].discard(state)
            for source, share in inflow[state].items():
                if source != target:
                    rates[source][target] += share * rate
                    sources[target].add(source)
    weights = {order[0]: Decimal(1)}
    for state in order[1:]:
        weights[state] = sum(weights[source] * share for source, share in inflow[state].items())
    total = sum(weights.values())
    return {state: weight / total for state, weight in weights.items()}


def number_measures(pairs, servers):
    """The measures that follow from pairs of a number present and a probability."""
    p = defaultdict(int)
    for number, probability in pairs:
        p[number] += probability
    mean = sum(k * share for k, share in p.items())
    return {f"p({k})": share for k, share in p.items()} | {
        "meanNumber": mean,
        "sdNumber": Decimal(sum((k - mean) ** 2 * share for k, share in p.items())).sqrt(),
        "meanQueue": sum(max(0, k - servers) * share for k, share in p.items()),
        "utilization": sum(min(k, servers) * share for k, share in p.items()) / servers}


def compare(title, rows, tolerance=1e-12):
    """Rows are (label, stored, computed). Most stored values are rounded to 13 digits."""
    errors = [(abs(float(computed) - float(stored)) / (abs(float(stored)) or 1), label)
              for label, stored, computed in rows]
    print(f"{title}: {len(errors)} values, largest relative difference {max(errors)[0]:.1e}")
    wrong = [label for error, label in errors if not error <= tolerance]
    assert not wrong, wrong


def check_file(name, solve):
    """Checks a file whose columns are case, measure and value."""
    with open(RESOURCES / name) as file:
        rows = list(csv.reader(line for line in file if not line.startswith("#")))
    solved = {case: solve(case) for case in {row[0] for row in rows}}
    compare(name, [((case, measure), value, solved[case].get(measure, 0))
                   for case, measure, value in rows])
