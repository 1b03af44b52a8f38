using System.Numerics;

namespace Markov.Display;

/// <summary>Charts of how fast things settle down.</summary>
public static class ConvergenceChartMethods
{
    // Below this, a difference of probabilities is rounding, whose digits differ between machines.
    private const double Rounding = 1e-15;
    private const int MostStatesForGap = 300;

    /// <summary>The change made by each step and the true error, on a logarithmic axis, with the tolerance.</summary>
    public static Plot Chart(this PowerIteration iteration)
    {
        var steps = UserNumbers.Indices(iteration.Steps + 1);
        return OnLogAxis(
            "Power iteration: change and error",
            "step",
            "largest difference",
            new Series(SeriesKind.Line, "change from the step before", steps, [double.NaN, .. iteration.Changes])
            {
                HasDots = true,
            },
            new Series(SeriesKind.Line, "error", steps, [.. iteration.Errors]) { HasDots = true },
            Series.Horizontal(iteration.Tolerance, "tolerance")
        );
    }

    /// <summary>
    /// The distance ½ Σ |pᵢ(n) − vᵢ| from the long run on a logarithmic axis, beside the line whose slope the spectral
    /// gap sets.
    /// </summary>
    /// <exception cref="MarkovException">The chain is symbolic.</exception>
    public static Plot ConvergenceChart<T>(this DiscreteChain<T> chain, object from, int steps)
        where T : INumberBase<T>
    {
        var numeric = chain.ToDouble();
        var limit = numeric.TimeAverages(from).Values;
        double[] distances =
        [
            .. numeric
                .Evolve(from, steps)
                .Vectors.Select(p => p.Values.Zip(limit, (a, b) => Math.Abs(a - b)).Sum() / 2)
                .Select(distance => distance < Rounding ? double.NaN : distance),
        ];
        var line = new Series(SeriesKind.Line, "distance", UserNumbers.Indices(steps + 1), distances)
        {
            HasDots = true,
        };
        return AgainstGap(numeric, "step n", line, gap => ($"{PlotText.Of(1 - gap)}ⁿ", n => Math.Pow(1 - gap, n)));
    }

    /// <summary>
    /// The distance ½ Σ |pᵢ(t) − vᵢ| from the long run on a logarithmic axis, beside the line whose slope the spectral
    /// gap sets.
    /// </summary>
    /// <exception cref="MarkovException">The chain is symbolic.</exception>
    public static Plot ConvergenceChart<T>(this ContinuousChain<T> chain, object from, double until)
        where T : INumberBase<T>
    {
        var distances = chain.Distances(from, until);
        var line = new Series(SeriesKind.Line, "distance", [.. distances.Times], [.. distances.Values]);
        return AgainstGap(chain.ToDouble(), "time t", line, gap =>
            ($"exp(−{(PlotText.Of(gap) is not "1" and var rate ? rate : "")}t)", t => Math.Exp(-gap * t))
        );
    }

    /// <summary>The error of the partial sums and the size of the last term, against the number of terms.</summary>
    public static Plot Chart(this ExponentialSeries series)
    {
        double[] terms = [.. UserNumbers.Indices(series.Errors.Count).Select(k => k + 1)];
        return OnLogAxis(
            "The series for exp(Qt)",
            "number of terms",
            "largest entry",
            new Series(SeriesKind.Line, "error of the sum", terms, [.. series.Errors]) { HasDots = true },
            new Series(SeriesKind.Line, "last term", terms, [.. series.TermSizes]) { HasDots = true }
        );
    }

    private static Plot AgainstGap(
        Chain<double> chain,
        string time,
        Series distance,
        Func<double, (string Name, Func<double, double> At)> decay
    )
    {
        var chart = OnLogAxis("Distance from the long run", time, "distance", distance);
        List<string> notes = distance.Y.Any(double.IsNaN)
            ? [$"Distances below {Decimals.Text(Rounding)} are lost in rounding, and are left out."]
            : [];
        var gap = chain.States.Count <= MostStatesForGap ? chain.SpectralGap().ToDouble() : double.NaN;
        if (gap > 0 && gap < (chain.IsDiscrete ? 1 : double.PositiveInfinity))
        {
            var (name, at) = decay(gap);
            var end = distance.X.Where((x, i) => distance.Y[i] > 0 && at(x) > 0).LastOrDefault();
            chart = chart.With(
                chart.Spec.Add(
                    Series.Guide(
                        $"{name}, from the spectral gap {PlotText.Of(gap)}",
                        [0, end],
                        [1, at(end)],
                        Series.Dashes[0]
                    )
                )
            );
        }
        else if (gap == 0 || double.IsNaN(gap))
        {
            notes.Add(
                gap == 0
                    ? "The spectral gap is 0: this chain never forgets its start."
                    : $"The line of the spectral gap is drawn only for chains of up to {MostStatesForGap} states."
            );
        }

        return chart.With(chart.Spec with { Notes = [.. notes] });
    }

    private static Plot OnLogAxis(string title, string x, string y, params Series[] series) =>
        new(new(new(x), new(y) { IsLog = true }, series), title);
}
