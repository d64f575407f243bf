#!/usr/bin/python3
"""Times the peers. Needs Debian's python3-openturns or python3-pandas.

peers.py sampling PROBLEM.json   samples a second of OpenTURNS and NumPy, each at its best block size
peers.py read FILE.csv           seconds that pandas needs to read the file

A problem's formula is evaluated as Python, so give it only the benchmark's own files.
"""
import json
import math
import re
import sys
import time

import numpy as np


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def parameters(variable):
    kind = variable["distribution"]
    if kind == "uniform":
        return variable["lower"], variable["upper"]
    mean, sd = variable["mean"], variable["sd"]
    if kind == "lognormal":
        log_variance = math.log1p((sd / mean) ** 2)
        return math.log(mean) - log_variance / 2, math.sqrt(log_variance)
    if kind == "gumbel":
        scale = sd * math.sqrt(6) / math.pi
        return mean - np.euler_gamma * scale, scale
    return mean, sd


def openturns_rate(problem, block, samples=3_000_000):
    import openturns as ot

    families = {"normal": ot.Normal, "lognormal": ot.LogNormal, "uniform": ot.Uniform,
                "gumbel": lambda mode, scale: ot.Gumbel(scale, mode)}
    variables = problem["variables"]
    inputs = ot.RandomVector(ot.ComposedDistribution([families[v["distribution"]](*parameters(v)) for v in variables]))
    margin = ot.SymbolicFunction([v["name"] for v in variables], [problem["limitState"]])
    failure = ot.ThresholdEvent(ot.CompositeRandomVector(margin, inputs), ot.LessOrEqual(), 0.0)
    simulation = ot.ProbabilitySimulationAlgorithm(failure, ot.MonteCarloExperiment())
    simulation.setMaximumCoefficientOfVariation(-1.0)
    simulation.setBlockSize(block)
    simulation.setMaximumOuterSampling(samples // block)
    return samples / seconds(simulation.run)


def numpy_rate(problem, block, blocks=1000):
    random = np.random.default_rng(1)
    families = {
        "normal": lambda a, b: a + b * random.standard_normal(block),
        "lognormal": lambda a, b: np.exp(a + b * random.standard_normal(block)),
        "gumbel": lambda a, b: a - b * np.log(random.standard_exponential(block)),
        "uniform": lambda a, b: random.uniform(a, b, block),
    }
    # NumPy's general power is slow, so cubes are multiplied out as a careful user would.
    margin = compile(re.sub(r"(x\d)\^3", r"(\1*\1*\1)", problem["limitState"]).replace("^", "**"), "margin", "eval")

    def simulate():
        for _ in range(blocks):
            values = {v["name"]: families[v["distribution"]](*parameters(v)) for v in problem["variables"]}
            np.count_nonzero(eval(margin, {"sqrt": np.sqrt}, values) <= 0)

    return block * blocks / seconds(simulate)


if __name__ == "__main__":
    if sys.argv[1] == "read":
        import pandas

        print(min(seconds(lambda: pandas.read_csv(sys.argv[2])) for _ in range(3)))
    else:
        with open(sys.argv[2]) as file:
            loaded = json.load(file)
        print(max(openturns_rate(loaded, size) for size in (10_000, 100_000)),
              max(numpy_rate(loaded, size) for size in (4096, 16384)))
