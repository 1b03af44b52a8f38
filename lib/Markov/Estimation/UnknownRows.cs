namespace Markov;

/// <summary>
/// A row without data stays unknown until the user says what it is. These are the checks and words for that.
/// </summary>
internal static class UnknownRows
{
    /// <summary>The positions of the states that the user calls absorbing, provided that the data agree.</summary>
    public static HashSet<int> Absorbing(StateSet states, SparseMatrix<long> counts, object[] absorbing)
    {
        HashSet<int> named = [.. states.IndicesOf(absorbing)];
        foreach (
            var (i, j, _) in counts.Entries().Where(entry => entry.Row != entry.Column && named.Contains(entry.Row))
        )
        {
            throw new MarkovException(
                $"{Wording.Quote(states[i].Name)} cannot be absorbing: "
                    + $"the data show a move from it to {Wording.Quote(states[j].Name)}. "
                    + $"To stop the chain there all the same, call MakeAbsorbing on the chain."
            );
        }

        return named;
    }

    public static void Require(StateSet unknown, string otherWays)
    {
        if (unknown.Count > 0)
        {
            var names = string.Join(", ", unknown.Take(8).Select(state => Wording.Quote(state.Name)));
            throw new MarkovException(
                $"The data do not say what follows {unknown.Quoted()}. "
                    + $"If the chain stays there for good, call ToChain(absorbing: "
                    + $"{(unknown.Count == 1 ? names : $"[{names}]")}) on the Estimate.{otherWays}"
            );
        }
    }

    public static IEnumerable<Block> Warning(StateSet unknown) =>
        unknown.Count == 0
            ? []
            :
            [
                new Block.Note(
                    $"The data do not say what follows {unknown.Quoted()}, "
                        + $"so {(unknown.Count == 1 ? "that row is" : "those rows are")} unknown.",
                    IsWarning: true
                ),
            ];
}
