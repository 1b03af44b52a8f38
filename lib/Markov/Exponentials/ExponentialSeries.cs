namespace Markov;

/// <summary>
/// The series Σ (Qt)ᵏ/k! summed naively in doubles, beside the true P(t). For a large t its terms grow huge before they
/// shrink, and their rounding errors remain when they cancel.
/// </summary>
public sealed class ExponentialSeries : Result
{
    private const double Rounding = 1.1e-16;

    internal ExponentialSeries(StateMatrix<double> sum, double[] termSizes, double[] errors) =>
        (Sum, TermSizes, Errors) = (sum, termSizes, errors);

    /// <summary>The sum of all the terms that were asked for.</summary>
    public StateMatrix<double> Sum { get; }

    /// <summary>The largest entry, without its sign, of each term: I first, then Qt, (Qt)²/2! and so on.</summary>
    public IReadOnlyList<double> TermSizes { get; }

    /// <summary>The largest difference from the true P(t) after 1, 2, 3, … terms.</summary>
    public IReadOnlyList<double> Errors { get; }

    internal override IEnumerable<Block> Describe()
    {
        yield return new Block.Heading(Sum.Title);
        yield return Sum.ToTable();
        yield return Table.Facts(
            ("largest term", TermSizes.Max()),
            ("last term", TermSizes[^1]),
            ("largest error", Errors[^1])
        );
        if (TermSizes.Max() * Rounding > 1e-10)
        {
            yield return new Block.Note(
                $"Terms as large as {TermSizes.Max()} have to cancel, and a double keeps only 16 digits of "
                    + $"each. More terms cannot mend that: scale and square, or use TransitionAt.",
                IsWarning: true
            );
        }
    }
}
