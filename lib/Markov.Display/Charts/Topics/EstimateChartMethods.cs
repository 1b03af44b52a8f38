using System.Numerics;

namespace Markov.Display;

/// <summary>Estimates with their confidence intervals.</summary>
public static class EstimateChartMethods
{
    private const int MostEntries = 40;

    /// <summary>
    /// Each estimated probability, with the counts behind it and its confidence interval as an error bar.
    /// </summary>
    /// <exception cref="MarkovException">There are no data, or the confidence is not between 0 and 1.</exception>
    public static Plot Chart(this Estimate estimate, double confidence = 0.95) =>
        Probabilities(estimate, confidence, null);

    /// <summary>
    /// The estimates with their error bars, beside the probabilities of a chain such as the one that made the data.
    /// </summary>
    /// <exception cref="MarkovException">The chain lacks one of the states, or is symbolic.</exception>
    public static Plot Chart<T>(this Estimate estimate, DiscreteChain<T> model, double confidence = 0.95)
        where T : INumberBase<T> =>
        Probabilities(estimate, confidence, (from, to) => Arithmetic<T>.ToDouble(model[from, to]));

    /// <summary>
    /// Each estimated rate, with the number of jumps behind it and its confidence interval as an error bar.
    /// </summary>
    /// <exception cref="MarkovException">There are no data, or the confidence is not between 0 and 1.</exception>
    public static Plot Chart(this RateEstimate estimate, double confidence = 0.95)
    {
        var (counts, rates) = (estimate.Counts, estimate.Rates);
        return Of(
            "Estimated rates",
            new("rate") { Reaches = [0] },
            counts,
            rates,
            estimate.Intervals(confidence),
            confidence,
            (i, j) => i == j ? null : Wording.Count((long)counts.At(i, j).Numerator, "jump"),
            null
        );
    }

    private static Plot Probabilities(Estimate estimate, double confidence, Func<State, State, double>? model)
    {
        var (counts, totals) = (estimate.Counts, estimate.Totals.Values);
        return Of(
            "Estimated probabilities",
            new("probability") { Reaches = [0, 1] },
            counts,
            estimate.Probabilities,
            estimate.Intervals(confidence),
            confidence,
            (i, j) => $"{counts.At(i, j)} of {totals[i]}",
            model
        );
    }

    private static Plot Of(
        string title,
        Axis axis,
        StateMatrix<Fraction> counts,
        StateTable<Fraction?> values,
        StateTable<Interval?> intervals,
        double confidence,
        Func<int, int, string?> evidence,
        Func<State, State, double>? model
    )
    {
        var states = counts.Rows;
        Limits.RequireDense<double>(states.Count, "A chart of the estimates");
        var all = Enumerable
            .Range(0, states.Count)
            .SelectMany(i => Enumerable.Range(0, states.Count).Select(j => (From: i, To: j)))
            .Where(pair => values.At(pair.From, pair.To) is not null);
        var pairs = all.OrderByDescending(pair => counts.At(pair.From, pair.To))
            .Where(pair => evidence(pair.From, pair.To) is not null)
            .Take(MostEntries + 1)
            .ToList();
        string[] notes =
            pairs.Count > MostEntries ? [$"Showing the {MostEntries} transitions that were seen most often."] : [];
        pairs =
            pairs.Count > 0
                ? [.. pairs.Take(MostEntries).Order()]
                : throw new MarkovException("No transition was observed, so there is nothing to draw.");

        var rows = UserNumbers.Indices(pairs.Count);
        var estimates = new Series(
            SeriesKind.Points,
            $"estimate and {PlotText.Of(100 * confidence)}% interval",
            rows,
            [.. pairs.Select(pair => values.At(pair.From, pair.To)!.Value.ToDouble())]
        )
        {
            Errors = [.. pairs.Select(pair => intervals.At(pair.From, pair.To)!.Value)],
        };
        Series[] truth = model is null
            ? []
            :
            [
                new(
                    SeriesKind.Points,
                    "model",
                    rows,
                    [.. pairs.Select(pair => model(states[pair.From], states[pair.To]))]
                )
                {
                    Weight = 1,
                },
            ];
        string[] names =
        [
            .. pairs.Select(pair =>
                $"{Short(states[pair.From])} → {Short(states[pair.To])} ({evidence(pair.From, pair.To)})"
            ),
        ];
        return new(
            new(new("transition") { Categories = names }, axis, [estimates, .. truth])
            {
                IsSideways = true,
                Height = Math.Max(80, 24 * pairs.Count),
                Notes = notes,
            },
            title
        );

        static string Short(State state) => TextWidth.Fit(state.Name, 80, Tick.FontSize);
    }
}
