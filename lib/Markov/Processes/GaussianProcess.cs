using System.Numerics;
using MathNet.Numerics.Distributions;

namespace Markov;

/// <summary>
/// A process whose samples at any finite set of times are jointly normal, so that its mean and covariance determine it.
/// </summary>
/// <typeparam name="T">The number type of the mean and covariance.</typeparam>
public class GaussianProcess<T> : Result
    where T : INumberBase<T>
{
    private readonly Func<double, T> mean;
    private readonly Func<double, double, T> covariance;

    internal GaussianProcess(Func<double, T> mean, Func<double, double, T> covariance)
    {
        Arithmetic<T>.RequireSupported();
        (this.mean, this.covariance) = (mean, covariance);
    }

    private protected virtual int MostTimes => SampleTimes.MostInMatrix;

    /// <summary>m(t) = E[X(t)].</summary>
    public T Mean(double time) =>
        mean(Require.Finite(time, "time")) is var value && T.IsFinite(value)
            ? value
            : throw new MarkovException(
                $"The mean at time {Decimals.InMessage(time)} is {Decimals.InMessage(value)}, "
                    + $"but it must be a finite number."
            );

    /// <summary>The autocovariance C(s, t) = R(s, t) − m(s)m(t).</summary>
    public T Covariance(double s, double t) =>
        covariance(Require.Finite(s, "time"), Require.Finite(t, "time")) is var value && T.IsFinite(value)
            ? value
            : throw new MarkovException(
                $"The covariance at times {Decimals.InMessage(s)} and {Decimals.InMessage(t)} is "
                    + $"{Decimals.InMessage(value)}, but it must be a finite number."
            );

    /// <summary>The autocorrelation R(s, t) = E[X(s)X(t)].</summary>
    public T Autocorrelation(double s, double t) => Covariance(s, t) + (Mean(s) * Mean(t));

    /// <summary>The variance C(t, t).</summary>
    public T Variance(double time) =>
        Covariance(time, time) is var value && !Arithmetic<T>.IsNegative(value)
            ? value
            : throw new MarkovException(
                $"The kernel gives time {Decimals.InMessage(time)} the variance "
                    + $"{Decimals.InMessage(value)}, but a variance cannot be negative. Check the formula."
            );

    /// <summary>Pr(X(t) ≤ x).</summary>
    /// <param name="time">The time t.</param>
    /// <param name="value">The bound x.</param>
    public double Cdf(double time, double value)
    {
        var centre = Arithmetic<T>.ToDouble(Mean(time));
        var deviation = Math.Sqrt(Arithmetic<T>.ToDouble(Variance(time)));
        var bound = double.IsInfinity(value) ? value : Require.Finite(value, "bound");
        if (deviation > 0)
        {
            return Normal.CDF(centre, deviation, bound);
        }

        return bound >= centre ? 1 : 0;
    }

    /// <summary>The means of the samples at increasing times.</summary>
    public StateVector<T> MeanVector(params IEnumerable<double> times)
    {
        var read = SampleTimes.Read(times, 1, SampleTimes.MostInMatrix);
        return new(SampleTimes.Labels(read), Array.ConvertAll(read, Mean), "mean");
    }

    /// <summary>The covariances of the samples at increasing times, which label the rows and columns.</summary>
    /// <exception cref="MarkovException">
    /// The kernel is not symmetric and positive semidefinite at these times.
    /// </exception>
    public StateMatrix<T> CovarianceMatrix(params IEnumerable<double> times)
    {
        var read = SampleTimes.Read(times, 1, SampleTimes.MostInMatrix);
        var labels = SampleTimes.Labels(read);
        return new(labels, labels, CheckedCovariances(read), "Covariance") { Corner = "time" };
    }

    /// <summary>
    /// The covariances of the changes from each time to the next. A diagonal matrix means that they are independent.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The kernel is not symmetric and positive semidefinite at these times.
    /// </exception>
    public StateMatrix<T> IncrementCovariance(params IEnumerable<double> times)
    {
        var read = SampleTimes.Read(times, 2, SampleTimes.MostInMatrix);
        var (c, ends) = (CheckedCovariances(read), SampleTimes.Labels(read));
        var labels = StateSet.Declare(ends.Zip(ends.Skip(1), (early, late) => $"{early} to {late}"));
        return new(
            labels,
            labels,
            (i, j) => (c[i + 1][j + 1] - c[i + 1][j]) - (c[i][j + 1] - c[i][j]),
            "Covariance of the increments"
        )
        {
            Corner = "interval",
        };
    }

    /// <summary>One random run at evenly spaced times from 0 to <paramref name="until"/>.</summary>
    /// <param name="until">The last time.</param>
    /// <param name="seed">Any whole number. The same seed gives the same run.</param>
    /// <param name="points">The number of times: at most 2,001, or a million for a Wiener process.</param>
    public Signal Simulate(double until, long seed, int points = 201) => SimulateMany(until, runs: 1, seed, points)[0];

    /// <summary>One random run at the given times.</summary>
    /// <param name="times">The times, in increasing order.</param>
    /// <param name="seed">Any whole number. The same seed gives the same run.</param>
    public Signal Simulate(IEnumerable<double> times, long seed) => SimulateMany(times, runs: 1, seed)[0];

    /// <summary>Independent runs at evenly spaced times from 0 to <paramref name="until"/>.</summary>
    /// <param name="until">The last time.</param>
    /// <param name="runs">The number of runs.</param>
    /// <param name="seed">Any whole number. The same seed gives the same runs.</param>
    /// <param name="points">The number of times: at most 2,001, or a million for a Wiener process.</param>
    public IReadOnlyList<Signal> SimulateMany(double until, int runs, long seed, int points = 201) =>
        SimulateMany(Require.Grid(until, points), runs, seed);

    /// <summary>Independent runs at the given times.</summary>
    /// <param name="times">The times, in increasing order.</param>
    /// <param name="runs">The number of runs.</param>
    /// <param name="seed">Any whole number. The same seed gives the same runs.</param>
    public IReadOnlyList<Signal> SimulateMany(IEnumerable<double> times, int runs, long seed)
    {
        var read = SampleTimes.Read(times, 1, MostTimes);
        Require.Count(runs, "runs", 1, Math.Min(Limits.SimulatedRuns, Limits.StoredNumbers / read.Length));
        var (draw, random) = (Sampler(read), new SeededRandom(seed));
        return
        [
            .. Enumerable
                .Range(0, runs)
                .Select(_ =>
                {
                    Work.Checkpoint();
                    return new Signal(read, draw(random));
                }),
        ];
    }

    internal override IEnumerable<Block> Describe() =>
        [
            new Block.Heading("Gaussian process"),
            new Block.Paragraph(
                "Its mean and kernel determine it. MeanVector and CovarianceMatrix show them at the times you choose."
            ),
        ];

    private protected virtual Func<SeededRandom, double[]> Sampler(double[] times)
    {
        var means = Array.ConvertAll(times, time => Arithmetic<T>.ToDouble(Mean(time)));
        double[][] terms = [means, .. CovarianceFactor.Of(ToDoubles(Covariances(times)), times)];
        return random =>
            Products.Multiply(
                [
                    [1, .. terms.Skip(1).Select(_ => random.NextNormal())],
                ],
                terms
            )[0];
    }

    private static double[][] ToDoubles(T[][] matrix) =>
        Array.ConvertAll(matrix, row => Array.ConvertAll(row, Arithmetic<T>.ToDouble));

    private T[][] Covariances(double[] times) => Array.ConvertAll(times, s =>
        {
            Work.Checkpoint();
            return Array.ConvertAll(times, t => Covariance(s, t));
        });

    private T[][] CheckedCovariances(double[] times)
    {
        var covariances = Covariances(times);
        if (covariances.All(row => row.All(value => Decimals.Approximate(value) is not null)))
        {
            // Only a true covariance can be factored.
            CovarianceFactor.Of(ToDoubles(covariances), times);
        }

        return covariances;
    }
}
