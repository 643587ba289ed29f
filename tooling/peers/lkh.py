"""LKH 3 with its default parameters, as elkai ships it. It takes no warm start."""

import numpy as np

# elkai's own classes pass on neither a time limit nor a seed. Its extension takes LKH's parameter file.
from elkai import _elkai

from task import Lines, Task

# LKH repeats independent runs, and merges their tours, until the time is up.
RUNS = 1_000_000
# LKH multiplies each cost by its precision, within 32 bits.
DEFAULT_PRECISION = 100
LARGEST_COST = 2**30


def maintenance_routing(task: Task) -> Lines:
    """One technician, so the service times are the same for every tour."""
    text = task.instance
    customers, _ = text.take(2)
    text.take(customers)
    travel = np.array(text.table(customers + 1, customers + 1, text.scale))
    problem = "\n".join(
        [
            f"TYPE : {'TSP' if (travel == travel.T).all() else 'ATSP'}",
            f"DIMENSION : {len(travel)}",
            "EDGE_WEIGHT_TYPE : EXPLICIT",
            "EDGE_WEIGHT_FORMAT : FULL_MATRIX",
            "EDGE_WEIGHT_SECTION",
            *(" ".join(map(str, row)) for row in travel.tolist()),
            "",
        ]
    )
    precision = max(1, min(DEFAULT_PRECISION, LARGEST_COST // max(1, travel.max())))

    def run(seed: int) -> tuple[float, list[int]]:
        # Each run adds 1 to the seed, so the processes' seeds lie far apart.
        parameters = {
            "RUNS": RUNS,
            "SEED": seed * RUNS % 2**32,
            "PRECISION": precision,
            "TOTAL_TIME_LIMIT": task.seconds_left(),
            "PROBLEM_FILE": ":stdin:",
        }
        lines = "".join(f"{name} = {value}\n" for name, value in parameters.items())
        tour = [city - 1 for city in _elkai.solve_problem(lines, problem)]
        depot = tour.index(0)
        route = [*tour[depot:], *tour[:depot], 0]
        return travel[route[:-1], route[1:]].sum(), route

    route = task.best_of_seeds(run)
    return route and [[1], [len(route)], route]
