namespace Markov.Checks;

/// <summary>
/// Tells which states of two chains give the same observations. Every history has a vector: its probability from each
/// state. These vectors span a space of no more dimensions than there are states, so two states that agree on a basis
/// agree on every history. With Q in place of P the same holds in continuous time, since P(t) is a series in Q.
/// </summary>
internal sealed class Behaviour
{
    private readonly int mineCount;
    private readonly List<(string[] History, Residue[] Chances)> basis = [];

    /// <param name="arrows">Both chains, from <see cref="Arrows"/>.</param>
    /// <param name="mine">What each state of the first shows.</param>
    /// <param name="right">What each state of the second shows.</param>
    public Behaviour((int From, int To, Residue Entry)[] arrows, string[] mine, string[] right)
    {
        mineCount = mine.Length;
        string[] shows = [.. mine, .. right];
        string[] observations = [.. shows.Distinct()];
        var span = new RowSpan();

        void Prepend(string[] history, Residue[] afterStep)
        {
            foreach (var observation in observations)
            {
                var chances = new Residue[shows.Length];
                for (var i = 0; i < shows.Length; i++)
                {
                    chances[i] = shows[i] == observation ? afterStep[i] : default;
                }

                if (span.Add(chances))
                {
                    basis.Add(([observation, .. history], chances));
                }
            }
        }

        // Breadth first, so that the basis has the shortest histories first.
        Prepend([], [.. shows.Select(_ => Residue.One)]);
        for (var next = 0; next < basis.Count; next++)
        {
            Work.Checkpoint();
            Prepend(basis[next].History, Step(arrows, basis[next].Chances));
        }
    }

    /// <summary>The entries of two chains side by side, the second's states numbered after the first's.</summary>
    public static (int From, int To, Residue Entry)[] Arrows(Model mine, Model right)
    {
        static IEnumerable<(int, int, Residue)> Of(Model model, int offset) =>
            from i in model.All
            from j in model.Next(i).Union([i])
            select (i + offset, j + offset, Residue.Of(model.Entry(i, j)));

        return [.. Of(mine, 0), .. Of(right, mine.Count)];
    }

    public bool AreAlike(int mine, int right) =>
        basis.TrueForAll(test => test.Chances[mine] == test.Chances[mineCount + right]);

    /// <summary>Histories whose probability differs between two states. None is shorter than the first.</summary>
    public IEnumerable<string[]> Differences(int mine, int right) =>
        basis.Where(test => test.Chances[mine] != test.Chances[mineCount + right]).Select(test => test.History);

    private static Residue[] Step((int From, int To, Residue Entry)[] arrows, Residue[] chances)
    {
        var before = new Residue[chances.Length];
        foreach (var (from, to, entry) in arrows)
        {
            before[from] += entry * chances[to];
        }

        return before;
    }
}
