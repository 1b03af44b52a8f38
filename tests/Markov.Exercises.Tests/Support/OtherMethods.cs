namespace Markov.Exercises.Tests;

/// <summary>Right solutions of the programming tasks that are unlike the model ones, as students might write them.</summary>
internal static class OtherMethods
{
    public static readonly Dictionary<string, Delegate[]> ByTask = new()
    {
        ["first-check/wet-days"] = [(List<string> days) => days.Count - days.Count(day => day == "sun")],
        ["weather-path/function"] =
        [
            (double[][] p, int[] path) => Math.Exp(path.Zip(path.Skip(1), (i, j) => Math.Log(p[i][j])).Sum()),
            (Fraction[][] p, int[] path) => Chain.Discrete(p).PathProbability(path),
            (double[][] p, int[] path) =>
                (double)path.Zip(path.Skip(1), (i, j) => (decimal)p[i][j]).Aggregate(1m, decimal.Multiply),
        ],
        ["n-step/function"] =
        [
            (double[] start, double[][] p, int n) => Times(start, Power(p, n)),
            (double[] start, double[][] p, int n) => start.Select((_, j) => OverAllPaths(start, p, n, j)),
        ],
        ["power-iteration/function"] = [StepsByPowers],
        ["accessible/function"] =
        [
            (double[][] p, int from, int to) => Enumerable.Range(0, p.Length).Any(n => Power(p, n)[from][to] > 0),
        ],
        ["first-passage/function"] = [PassagesByRecursion, PassagesByDifferences],
        ["absorption/function"] = [(double[][] t) => Solve(Minus(Identity(t.Length), t), [.. t.Select(_ => 1.0)])],
        ["estimate/function"] = [(int[] log, int states) => Table(states, (i, j) => ShareOfMoves(log, i, j))],
        ["jump-chain/function"] = [JumpsBySum],
        ["euler/function"] =
        [
            (double[] start, double[][] q, double t, int steps) =>
                Times(start, Power(Table(q.Length, (i, j) => Delta(i, j) + (q[i][j] * t / steps)), steps)),
        ],
        ["settling-time/function"] = [SettlingByBisection],
        ["parallel-units/function"] = [FailureByElimination],
        ["ladder/function"] = [LadderByElimination],
        ["filter/function"] =
        [
            (double[] taps, double variance, int lag) => taps.Zip(taps.Skip(lag), (a, b) => variance * a * b).Sum(),
        ],
        ["bond/payout"] = [PayoutByPowers],
        ["hastings/matrix"] = [HastingsByFlows],
        ["google-matrix/step"] =
        [
            (int[][] links, double[] x, double d) =>
                Times(x, Table(x.Length, (i, j) => (d * Link(links, i, j)) + ((1 - d) / x.Length))),
        ],
        ["server/workers-needed"] =
        [
            (double arrival, double service, double target) => Fewest(arrival, service, target, WaitsByErlangB),
            (double arrival, double service, double target) => Fewest(arrival, service, target, WaitsBySum),
        ],
    };

    private static double Delta(int i, int j) => i == j ? 1 : 0;

    private static double[][] Table(int size, Func<int, int, double> entry) =>
        [.. Enumerable.Range(0, size).Select(i => Enumerable.Range(0, size).Select(j => entry(i, j)).ToArray())];

    private static double[][] Identity(int size) => Table(size, Delta);

    private static double[][] Minus(double[][] a, double[][] b) => Table(a.Length, (i, j) => a[i][j] - b[i][j]);

    private static double[] Times(double[] x, double[][] p)
    {
        var product = new double[x.Length];
        for (var i = x.Length - 1; i >= 0; i--)
        {
            for (var j = 0; j < x.Length; j++)
            {
                product[j] += x[i] * p[i][j];
            }
        }

        return product;
    }

    private static double[][] Power(double[][] p, int n)
    {
        if (n == 0)
        {
            return Identity(p.Length);
        }

        var half = Power(p, n / 2);
        var even = Array.ConvertAll(half, row => Times(row, half));
        return n % 2 == 0 ? even : Array.ConvertAll(even, row => Times(row, p));
    }

    private static double[] Solve(double[][] matrix, double[] right) =>
        [
            .. MathNet
                .Numerics.LinearAlgebra.CreateMatrix.DenseOfRowArrays(matrix)
                .Solve(MathNet.Numerics.LinearAlgebra.CreateVector.Dense(right)),
        ];

    private static double OverAllPaths(double[] start, double[][] p, int n, int j) =>
        n == 0 ? start[j] : p.Select((row, i) => OverAllPaths(start, p, n - 1, i) * row[j]).Sum();

    private static int StepsByPowers(double[] start, double[][] p, double tolerance)
    {
        double[] After(int n) => Times(start, Power(p, n));
        return Enumerable
            .Range(1, 1000)
            .First(n => After(n).Zip(After(n - 1), (a, b) => Math.Abs(a - b)).Max() <= tolerance);
    }

    private static List<double> PassagesByRecursion(double[][] p, int from, int to, int n)
    {
        var f = new List<double>();
        for (var step = 1; step <= n; step++)
        {
            f.Add(Power(p, step)[from][to] - f.Select((first, k) => first * Power(p, step - k - 1)[to][to]).Sum());
        }

        return f;
    }

    private static double[] PassagesByDifferences(double[][] p, int from, int to, int n)
    {
        var absorbing = Table(p.Length, (i, j) => i == to ? Delta(i, j) : p[i][j]);
        double ArrivedBy(int step) => step == 0 ? 0 : Times(p[from], Power(absorbing, step - 1))[to];
        return [.. Enumerable.Range(1, n).Select(step => ArrivedBy(step) - ArrivedBy(step - 1))];
    }

    private static double ShareOfMoves(int[] log, int from, int to) =>
        log.Zip(log.Skip(1)).Where(move => move.First == from).Average(move => Delta(move.Second, to));

    private static double[] JumpsBySum(double[][] q, int i)
    {
        var exit = q[i].Where(rate => rate > 0).Sum();
        return [.. q[i].Select((rate, j) => exit < 1e-9 ? Delta(i, j) : Delta(i, j) + (rate / exit))];
    }

    private static double SettlingByBisection(double failure, double repair, double broken, double tolerance)
    {
        var distance = Math.Abs(1 - broken - (repair / (failure + repair)));
        var (early, late) = (0.0, 1000.0);
        for (var round = 0; round < 60; round++)
        {
            var middle = (early + late) / 2;
            var isSettled = distance * Math.Exp(-(failure + repair) * middle) <= tolerance;
            (early, late) = isSettled ? (early, middle) : (middle, late);
        }

        return early;
    }

    // The generator of a birth-death chain. A rate up from the last state leaks out.
    private static double[][] BirthDeath(int states, Func<int, double> up, Func<int, double> down) =>
        Table(states, (i, j) =>
            (up(i) * (Delta(i + 1, j) - Delta(i, j))) + (down(i) * (Delta(i - 1, j) - Delta(i, j)))
        );

    private static double FailureByElimination(int units, double failure, double repair) =>
        Solve(BirthDeath(units, j => (units - j) * failure, j => j * repair), [.. Enumerable.Repeat(-1.0, units)])[0];

    private static double[] LadderByElimination(double[] up, double[] down)
    {
        var q = BirthDeath(up.Length + 1, up.ElementAtOrDefault, j => down.ElementAtOrDefault(j - 1));
        return Solve(Table(q.Length, (j, i) => j == 0 ? 1 : q[i][j]), Identity(q.Length)[0]);
    }

    private static double PayoutByPowers(double[][] p, int rating, int years, double coupon)
    {
        double Alive(int year) => Power(p, year)[rating][..^1].Sum();
        return Enumerable.Range(1, years).Sum(year => coupon * Alive(year)) + (100 * Alive(years));
    }

    private static double[][] HastingsByFlows(double[] w, double[][] q)
    {
        var moves = Table(w.Length, (i, j) => i == j ? 0 : Math.Min(w[i] * q[i][j], w[j] * q[j][i]) / w[i]);
        return Table(w.Length, (i, j) => i == j ? moves[i].Aggregate(1.0, (rest, move) => rest - move) : moves[i][j]);
    }

    private static double Link(int[][] links, int from, int to) =>
        links[from].Length == 0 ? 1.0 / links.Length : links[from].Average(target => Delta(target, to));

    private static int Fewest(double arrival, double service, double target, Func<double, int, double> waits) =>
        Enumerable
            .Range(1, 200)
            .Where(workers => workers * service > arrival)
            .First(workers =>
                (waits(arrival / service, workers) / ((workers * service) - arrival)) + (1 / service) <= target
            );

    private static double WaitsByErlangB(double load, int workers)
    {
        var lost = Enumerable.Range(1, workers).Aggregate(1.0, (fewer, k) => load * fewer / (k + (load * fewer)));
        return lost / (1 - (load / workers * (1 - lost)));
    }

    private static double WaitsBySum(double load, int workers)
    {
        double Term(int k) => Enumerable.Range(1, k).Aggregate(1.0, (term, factor) => term * load / factor);
        var busy = Term(workers) / (1 - (load / workers));
        return busy / (Enumerable.Range(0, workers).Sum(Term) + busy);
    }
}
