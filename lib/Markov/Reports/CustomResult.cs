using System.Diagnostics.CodeAnalysis;

namespace Markov;

/// <summary>
/// The base of a result that is defined outside the library. It describes itself once, and then shows in a notebook, as
/// plain text and as LaTeX, as the library's own results do.
/// </summary>
[SuppressMessage(
    "ApiDesign",
    "RS0022",
    Justification = "This is the one door through which Result may be derived from."
)]
public abstract class CustomResult : Result
{
    internal sealed override IEnumerable<Block> Describe()
    {
        var report = new ReportBuilder();
        Describe(report);
        return report.ToReport().Describe();
    }

    /// <summary>Adds what there is to show.</summary>
    protected abstract void Describe(ReportBuilder report);
}
