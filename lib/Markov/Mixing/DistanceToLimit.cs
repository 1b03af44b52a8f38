namespace Markov;

/// <summary>
/// The distance of p(t) from its limit. Subtracting the two stalls at 1e-16, so for a small chain the deviation
/// D(t) = P(t) − P(∞) is followed instead: it obeys D(s + t) = D(s)D(t), and keeps its digits as it shrinks.
/// </summary>
internal sealed class DistanceToLimit
{
    private const int MostStatesForDeviation = 100;
    private const double SmallDeviation = 0.01;

    private readonly Transitions solver;
    private readonly double[] start;
    private readonly double[] limit;
    private readonly double[][]? limitMatrix;

    public DistanceToLimit(ContinuousChain<double> chain, object from)
    {
        solver = TransientMethods.Solver(chain);
        start = UserVector.ReadStart<double>(chain.States, from).Values;
        limitMatrix = start.Length <= MostStatesForDeviation ? chain.LimitMatrix().ToRows() : null;
        limit = chain.LimitDistribution(from).Values;
    }

    public double ShortestStay => 1 / solver.Rate;

    public double At(double time) => Along([0, time])[1];

    /// <summary>The distances at evenly spaced times from 0.</summary>
    public double[] Along(double[] times)
    {
        var deviation = limitMatrix is null ? null : Deviation(times[1], limitMatrix);
        var advance = deviation is null
            ? solver.Advance(times[1], times.Length - 1)
            : vector => Products.Multiply([vector], deviation)[0];
        var (vector, goal) = deviation is null ? (start, limit) : (Difference(start, limit), new double[start.Length]);
        var distances = new double[times.Length];
        for (var point = 0; point < times.Length; point++)
        {
            vector = point == 0 ? vector : advance(vector);
            distances[point] = Difference(vector, goal).Sum(Math.Abs) / 2;
        }

        return distances;
    }

    private static double[] Difference(double[] left, double[] right) => [.. left.Zip(right, (a, b) => a - b)];

    private double[][] Deviation(double time, double[][] atInfinity)
    {
        var squarings = solver.Squarings(time);
        var matrix = solver.Matrix(Math.ScaleB(time, -squarings)).ToRows();
        double[][] deviation = [.. matrix.Zip(atInfinity, Difference)];
        for (; squarings > 0 && deviation.Max(row => row.Sum(Math.Abs)) > SmallDeviation; squarings--)
        {
            matrix = Products.OfStochastic(matrix, matrix);
            deviation = [.. matrix.Zip(atInfinity, Difference)];
        }

        for (; squarings > 0; squarings--)
        {
            deviation = Products.Multiply(deviation, deviation);
        }

        return deviation;
    }
}
