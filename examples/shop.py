"""A day in a bakery: answers each request with that day's profit."""

import json
import random
import sys


def profit(loaves: float, price: float, rng: random.Random) -> float:
    demand = (200 - 30 * price) * (0.5 + rng.random())
    return price * min(loaves, demand) - 1.5 * loaves


for line in sys.stdin:
    request = json.loads(line)
    x = request["x"]
    print(profit(x["loaves"], x["price"], random.Random(request["seed"])), flush=True)
