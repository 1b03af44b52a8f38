namespace Markov.Exercises.Tests;

/// <summary>
/// Each kind of problem solved again in plain doubles, by iteration, enumeration or a textbook formula, with none of
/// the library's solvers.
/// </summary>
internal static class SecondMethod
{
    public static object Answer(Problem problem) =>
        problem switch
        {
            PathProblem p => p.Path.Zip(p.Path.Skip(1), (i, j) => (double)p.Chain[i, j]).Aggregate((a, b) => a * b),
            TreeProblem p => Steps(Rows(p.Chain), Unit(p.Chain, p.From), 3)[p.To.Position],
            TwoStepsProblem p => p.Chain.States.Select(i => Steps(Rows(p.Chain), Unit(p.Chain, i), 2)).ToArray(),
            HeadCountProblem p => Steps(Rows(p.Chain), [.. p.Counts.Select(count => (double)count)], 2),
            StationaryProblem p => Limit(Rows(p.Chain)),
            CostProblem p => Limit(Rows(p.Chain)).Zip(p.Costs, (share, cost) => share * cost).Sum(),
            ClassesProblem p when Closure(p.Chain) is var reach => p
                .Chain.States.Select(i => p.Chain.States.Where(j => reach(i, j) && reach(j, i)).ToArray())
                .ToArray(),
            TransientProblem p when Closure(p.Chain) is var reach => p
                .Chain.States.Where(i => p.Chain.States.Any(j => reach(i, j) && !reach(j, i)))
                .ToArray(),
            PeriodProblem p => Period(Rows(p.Chain), Unit(p.Chain, p.Fork), p.Fork.Position),
            FirstPassageProblem p => Arrivals(Rows(p.Chain), p.From.Position, p.To.Position).ElementAt(2),
            MeanPassageProblem p => MeanArrival(Rows(p.Chain), p.From.Position, p.To.Position),
            ReturnProblem p => (
                MeanArrival(Rows(p.Chain), p.State.Position, p.State.Position),
                MeanArrival(Rows(p.Chain), p.State.Position, 1 - p.State.Position)
            ),
            AbsorptionTimeProblem p => MeanArrival(Rows(p.Chain), p.From.Position, 2),
            AbsorptionChanceProblem p => Steps(Rows(p.Chain), Unit(p.Chain, p.From), 200)[p.To.Position],
            LogProblem p => p
                .Story.States.Select(i =>
                    p.Story.States.Select(j =>
                            p.Log.Zip(p.Log.Skip(1))
                                .Where(pair => pair.First == i)
                                .Average(pair => pair.Second == j ? 1 : 0)
                        )
                        .ToArray()
                )
                .ToArray(),
            StandardErrorProblem p when ((double)p.Counts[p.From][p.To], p.Counts[p.From].Sum()) is var (hits, n) => (
                hits / n,
                Math.Sqrt(hits * (n - hits) / n) / n
            ),
            JumpChainProblem p => Rows(p.Chain)
                .Select((row, i) => row.Select((rate, j) => i == j ? 0 : -rate / row[i]).ToArray())
                .ToArray(),
            HoldingProblem p when (double)p.Chain[p.State, p.State] is var q => Math.Exp(q * (p.Past + p.Time))
                / Math.Exp(q * p.Past),
            TimeSharesProblem p => Limit(Ticks(Rows(p.Chain))),
            TransitionAtProblem p => Flow(p.Chain, p.From, p.Time)[p.To.Position],
            JointProblem p => Flow(p.Chain, p.From, p.Early)[p.Other.Position]
                * Flow(p.Chain, p.Other, p.Late - p.Early)[p.From.Position],
            SettlingProblem p => Settling(p),
            FleetProblem p when Flow(p.Chain, p.State, p.Time)[p.State.Position] is var x => (
                p.Size * x,
                Math.Sqrt(p.Size * (x - (x * x)))
            ),
            UnavailabilityProblem p => Shop(2, p.Crews, p.Failure, p.Repair)[(p.NeedsBoth ? 1 : 2)..].Sum(),
            FailureTimeProblem p => (((p.HasStandby ? 2.0 : 3.0) * p.Failure) + p.Repair)
                / ((p.HasStandby ? 1 : 2) * p.Failure * p.Failure),
            RepairShopProblem p => Shop(p.Machines, p.Repairers, p.Failure, p.Repair)
                .Select((share, j) => j * share)
                .Sum(),
            QueueProblem p => Queue(p),
            WienerProblem p => p.Rate.ToDouble() * (p.Late - p.Early + (p.IsSum ? 4 * p.Early : 0)),
            FilterProblem p => Enumerable
                .Range(0, 3)
                .Select(lag => p.Variance * p.Taps.Zip(p.Taps.Skip(lag), (a, b) => a.ToDouble() * b.ToDouble()).Sum())
                .ToArray(),
            _ => throw new ArgumentException($"{problem.GetType().Name} needs a second method.", nameof(problem)),
        };

    /// <summary>For a problem whose answer is a formula, its values at a few points. Null for any other.</summary>
    public static IEnumerable<(Dictionary<string, Fraction> Point, double Value)> Samples(Problem problem) =>
        problem switch
        {
            PowerFormulaProblem p => Enumerable
                .Range(0, 5)
                .Select(n => (Point(("n", n)), Steps(Rows(p.Chain), Unit(p.Chain, p.From), n)[p.To.Position])),
            TransitionFormulaProblem p => Enumerable
                .Range(0, 5)
                .Select(tenths =>
                    (Point(("t", Frac(tenths, 10))), Flow(p.Chain, p.From, tenths / 10.0)[p.To.Position])
                ),
            ShareFormulaProblem p => new (int λ, int μ)[] { (1, 2), (2, 7), (5, 3) }.Select(rates =>
                (Point(("λ", rates.λ), ("μ", rates.μ)), Shop(p.Units, p.Crews, rates.λ, rates.μ, p.Running)[p.Down])
            ),
            _ => null,
        };

    private static Dictionary<string, Fraction> Point(params (string Symbol, Fraction Value)[] values) =>
        values.ToDictionary();

    private static double[][] Rows(Chain<Fraction> chain) => chain.Matrix.ToDouble().ToRows();

    private static double[] Unit(Chain<Fraction> chain, State state) =>
        [.. chain.States.Select(other => other == state ? 1.0 : 0)];

    private static double[] Steps(double[][] p, double[] x, int steps)
    {
        for (var step = 0; step < steps; step++)
        {
            var next = new double[x.Length];
            for (var k = 0; k < x.Length * x.Length; k++)
            {
                next[k % x.Length] += x[k / x.Length] * p[k / x.Length][k % x.Length];
            }

            x = next;
        }

        return x;
    }

    // Row 0 of the 4096th power.
    private static double[] Limit(double[][] p) =>
        Enumerable.Range(0, 12).Aggregate(p, (power, _) => [.. power.Select(row => Steps(power, row, 1))])[0];

    private static double[][] Ticks(double[][] q) =>
        [.. q.Select((row, i) => row.Select((rate, j) => (rate / 64) + (i == j ? 1 : 0)).ToArray())];

    private static IEnumerable<double> Arrivals(double[][] p, int from, int to)
    {
        for (var x = (double[])p[from].Clone(); x.Sum() > 1e-14; x = Steps(p, x, 1))
        {
            yield return x[to];
            x[to] = 0;
        }
    }

    private static double MeanArrival(double[][] p, int from, int to) =>
        Arrivals(p, from, to).Select((chance, k) => (k + 1) * chance).Sum();

    private static Func<State, State, bool> Closure(DiscreteChain<Fraction> chain)
    {
        var lazy = Rows(chain)
            .Select((row, i) => row.Select((entry, j) => entry + (i == j ? 1 : 0)).ToArray())
            .ToArray();
        var reach = lazy.Select(row => Steps(lazy, row, lazy.Length)).ToArray();
        return (i, j) => reach[i.Position][j.Position] > 0;
    }

    private static int Period(double[][] p, double[] start, int state)
    {
        var returns = Enumerable.Range(1, 16).Where(n => Steps(p, start, n)[state] > 0).ToList();
        return Enumerable.Range(1, 16).Last(divisor => returns.All(n => n % divisor == 0));
    }

    // The exponential series, which is safe for rates and times this small.
    private static double[] Flow(ContinuousChain<Fraction> chain, State from, double time)
    {
        var (q, term, sum) = (Rows(chain), Unit(chain, from), Unit(chain, from));
        for (var k = 1; k < 45; k++)
        {
            term = [.. Steps(q, term, 1).Select(entry => entry * time / k)];
            sum = [.. sum.Zip(term, (a, b) => a + b)];
        }

        return sum;
    }

    // The distance is measured at two times, and its logarithm is a straight line through them.
    private static double Settling(SettlingProblem p)
    {
        var limit = Limit(Ticks(Rows(p.Chain)));
        double LogDistance(double time) =>
            Math.Log(Flow(p.Chain, p.From, time).Zip(limit, (a, b) => Math.Abs(a - b)).Sum() / 2);
        return 0.25 * (Math.Log(p.Tolerance) - LogDistance(0)) / (LogDistance(0.25) - LogDistance(0));
    }

    private static double[] Shop(int machines, int repairers, int failure, int repair, int running = int.MaxValue)
    {
        var states = Enumerable.Range(0, machines + 1).ToArray();
        return Limit(Ticks([.. states.Select(i => states.Select(j => Rate(i, j)).ToArray())]));

        double Rate(int i, int j)
        {
            var (up, down) = (Math.Min(machines - i, running) * failure, Math.Min(i, repairers) * repair);
            return (j - i) switch
            {
                1 => up,
                -1 => down,
                0 => -up - down,
                _ => 0,
            };
        }
    }

    // An arrival who finds n others waits for n services.
    private static double Queue(QueueProblem p)
    {
        var load = (double)p.Arrival / p.Service;
        return Enumerable.Range(0, 700).Sum(n => (1 - load) * Math.Pow(load, n) * Asked(n));

        double Asked(int n) =>
            (p.AsksForTime, p.CountsService) switch
            {
                (true, true) => (n + 1) * 60.0 / p.Service,
                (true, false) => n * 60.0 / p.Service,
                (false, true) => n,
                (false, false) => Math.Max(0, n - 1),
            };
    }
}
