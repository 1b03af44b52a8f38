using System.Text.Json.Nodes;

namespace Markov.Tests;

/// <summary>Chapter 07 of the reference sheet, worked out from each entry's data.</summary>
internal static class EstimationHandlers
{
    [Reproduces("counts")]
    public static object Counts(ReferenceCase c) => Fit(c).Counts;

    [Reproduces("estimate")]
    public static object Probabilities(ReferenceCase c) => Fit(c).Probabilities;

    [Reproduces("standard_error", InexactBecause = "A standard error is a square root, and only by chance a fraction.")]
    public static object StandardErrors(ReferenceCase c) => Fit(c).StandardErrors;

    [Reproduces("stationary", Ids = ["factory-counts", "weather-log", "ex-pump-log"])]
    public static object Stationary(ReferenceCase c) => Fit(c).ToChain().Stationary().Vector;

    private static Estimate Fit(ReferenceCase c) =>
        c.Entry["data"]["counts"] is JsonArray rows
            ? Estimate.FromCounts(
                rows.Select(row => row.AsArray().Select(count => (int)count).ToArray()).ToArray(),
                c.States
            )
            : Estimate.FromSequence(ReferenceCase.Strings(c.Entry["data"]["sequence"]), c.States);
}
