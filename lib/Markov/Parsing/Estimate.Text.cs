namespace Markov;

public sealed partial class Estimate
{
    /// <summary>An estimate from a pasted table of counts, or from a literal such as <c>"[4 5; 5 16]"</c>.</summary>
    /// <param name="counts">How often the state of each row was followed by the state of each column.</param>
    /// <param name="states">Names for a table that has none. They default to 0, 1, 2, ….</param>
    /// <exception cref="MarkovException">
    /// The table is not square, or a count is not a whole number, 0 or more.
    /// </exception>
    public static Estimate FromCounts(string counts, IEnumerable<object>? states = null) =>
        new WrittenMatrix<Fraction>(TypedTable.Find(counts, TableContent.Counts), states, areCounts: true).ToEstimate();
}
