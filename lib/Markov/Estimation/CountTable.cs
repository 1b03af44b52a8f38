namespace Markov;

/// <summary>Counts of moves from each state to each other, with one more column for what a row is divided by.</summary>
internal static class CountTable
{
    public static Table Of(StateSet states, Func<int, int, object> count, string lastHeading, Func<int, object> last)
    {
        var lastColumn = states.Count + 1;
        return Table.Of(states.Count, lastColumn + 1, Heading, Entry);

        object Heading(int j) =>
            j switch
            {
                // Without the cast, the words would be converted to states.
                0 => (object)@"from \ to",
                _ when j == lastColumn => lastHeading,
                _ => states[j - 1],
            };

        object Entry(int i, int j) =>
            j switch
            {
                0 => states[i],
                _ when j == lastColumn => last(i),
                _ => count(i, j - 1),
            };
    }
}
