using MathNet.Numerics;

namespace Markov;

/// <summary>One cell of one of several contingency tables.</summary>
internal readonly record struct Observed(int Table, int Row, int Column, long Count);

/// <summary>
/// Pearson's χ² test of an assumption about a chain. A small <see cref="PValue"/> is evidence against the assumption.
/// </summary>
public sealed class ChiSquareTest : Result
{
    private const double Level = 0.05;
    private const double EnoughExpected = 5;
    private readonly string assumption;

    /// <summary>
    /// Tests that rows and columns are independent within each table, as Anderson and Goodman (1957) do for chains.
    /// </summary>
    internal ChiSquareTest(string assumption, IEnumerable<Observed> cells)
    {
        this.assumption = assumption;
        var (all, small, smallest) = (0L, 0L, double.PositiveInfinity);
        foreach (var table in cells.GroupBy(cell => cell.Table))
        {
            var rows = table.AggregateBy(cell => cell.Row, 0.0, (sum, cell) => sum + cell.Count).ToDictionary();
            var columns = table.AggregateBy(cell => cell.Column, 0.0, (sum, cell) => sum + cell.Count).ToDictionary();
            if (rows.Count < 2 || columns.Count < 2)
            {
                continue;
            }

            var total = rows.Values.Sum();
            var counts = table.ToDictionary(cell => (cell.Row, cell.Column), cell => cell.Count);
            DegreesOfFreedom += (rows.Count - 1L) * (columns.Count - 1);
            foreach (var (row, rowTotal) in rows)
            {
                Work.Checkpoint();
                foreach (var (column, columnTotal) in columns)
                {
                    var expected = rowTotal * columnTotal / total;
                    Statistic += Math.Pow(counts.GetValueOrDefault((row, column)) - expected, 2) / expected;
                    all++;
                    small += expected < EnoughExpected ? 1 : 0;
                    smallest = Math.Min(smallest, expected);
                }
            }
        }

        // Cochran's rule: no expected count below 1, and at most a fifth of them below 5.
        var areTooFew = smallest < 1 || 5 * small > all;
        if (DegreesOfFreedom == 0)
        {
            Warning = "The data hold nothing to compare, so this test says nothing.";
        }
        else if (areTooFew)
        {
            Warning =
                $"The counts are too small to trust this p-value: {Wording.Whole(small)} of "
                + $"{Wording.Whole(all)} expected counts are below 5. Collect more data, or merge rare states.";
        }
    }

    /// <summary>The statistic Σ (observed − expected)²/expected.</summary>
    public double Statistic { get; }

    /// <summary>The degrees of freedom. Rows and columns without any count add none.</summary>
    public long DegreesOfFreedom { get; }

    /// <summary>The probability of a statistic at least this large, if the assumption is true.</summary>
    public double PValue =>
        DegreesOfFreedom == 0 || Statistic == 0
            ? 1
            : SpecialFunctions.GammaUpperRegularized(DegreesOfFreedom / 2.0, Statistic / 2);

    /// <summary>Why the p-value should not be trusted, or null if the counts are large enough.</summary>
    public string? Warning { get; }

    internal override IEnumerable<Block> Describe()
    {
        yield return new Block.Heading($"Test of the assumption that {assumption}");
        yield return Table.Facts(("χ²", Statistic), ("degrees of freedom", DegreesOfFreedom), ("p-value", PValue));
        yield return Warning is not null
            ? new Block.Note(Warning, IsWarning: true)
            : new Block.Paragraph(
                PValue < Level
                    ? "At the 5% level, the data speak against the assumption."
                    : "At the 5% level, the data are consistent with the assumption. That does not prove it."
            );
    }
}
