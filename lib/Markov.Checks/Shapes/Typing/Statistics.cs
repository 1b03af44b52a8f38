using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>A summary of a distribution that goes by several names.</summary>
internal enum Statistic
{
    Mean,
    Median,
    Variance,
    Deviation,
    Estimate,
    Error,
}

/// <summary>Knows <c>E(X)</c> for a mean and <c>σ</c> for a standard deviation.</summary>
internal static partial class Statistics
{
    /// <summary>Null for any other name.</summary>
    public static Statistic? Named(string? name) =>
        Argument().Replace(NameShape.Loose(name ?? ""), "()") switch
        {
            "MEAN" or "AVERAGE" or "EXPECTATION" or "EXPECTEDVALUE" or "E()" or "MU" or "Μ" => Statistic.Mean,
            "MEDIAN" => Statistic.Median,
            "VARIANCE" or "VAR" or "VAR()" or "V()" or "Σ²" or "Σ^2" or "SIGMA^2" => Statistic.Variance,
            "STANDARDDEVIATION" or "DEVIATION" or "SD" or "SD()" or "STD" or "Σ" or "SIGMA" => Statistic.Deviation,
            "ESTIMATE" => Statistic.Estimate,
            "STANDARDERROR" or "ERROR" or "SE" => Statistic.Error,
            _ => null,
        };

    // One variable only: E(X²) is no mean.
    [GeneratedRegex(@"[(\[]\p{L}(?:_?[0-9NT]+|\([0-9T]+\))?[)\]]\z")]
    private static partial Regex Argument();
}
