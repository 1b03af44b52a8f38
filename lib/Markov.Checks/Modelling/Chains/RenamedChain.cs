namespace Markov.Checks;

/// <summary>Judges a chain that must equal another up to the names and the order of its states.</summary>
internal sealed class RenamedChain(Model mine, Model right, Tolerance tolerance)
{
    public Fit Compare() => mine.Count == right.Count ? ByName().BestFit() : Fit.None;

    public string Diagnose()
    {
        if (mine.Count != right.Count)
        {
            return mine.Count < right.Count
                ? "Your chain has too few states. A state must hold everything about the past that matters for the future."
                : "Your chain has more states than the story needs. Look for two that have the same future, "
                    + "for one that cannot occur, and for a name that is spelt in two ways.";
        }

        var moves = ByName().Disagreements();
        var move = moves is [_, ..]
            ? Describe(moves.OrderBy(pair => mine.Move(pair.From, pair.To).IsZero).First())
            : null;
        if (new Renaming(mine, right, new int?[mine.Count], tolerance).BestFit() >= Fit.Near)
        {
            return $"Those are the right numbers, but not at the states that their names stand for. {move}".TrimEnd();
        }

        return move ?? ByRows();
    }

    private Renaming ByName() => new(mine, right, StateNames.Namesakes(mine, right), tolerance);

    private string Describe((int From, int To) move)
    {
        var (from, to, weight) = (mine.Quote(move.From), mine.Quote(move.To), mine.Move(move.From, move.To));
        if (weight.IsZero)
        {
            return $"Your chain never goes straight from {from} to {to}, but the story can.";
        }

        var history = mine.IsContinuous
            ? $"Your chain jumps from {from} to {to} at rate {weight}"
            : $"Starting from {from}, your chain gives the next state {to} probability {weight}";
        return $"{history}, and the story does not.";
    }

    // With no pairing near, a state is still wrong for certain if no state of the story has its numbers.
    private string ByRows()
    {
        static Weight[] Sorted(Model model, int state) =>
            [
                .. model
                    .Next(state)
                    .Select(to => model.Move(state, to))
                    .OrderBy(weight => weight.Value.Constant)
                    .ThenBy(weight => weight.ToString(), StringComparer.Ordinal),
            ];
        bool Agree(Weight[] given, Weight[] target) =>
            given.Length == target.Length
            && given.Zip(target).All(pair => pair.First.FitTo(pair.Second, tolerance) > Fit.None);

        foreach (var state in mine.All.Where(i => !right.All.Any(k => Agree(Sorted(mine, i), Sorted(right, k)))))
        {
            var arrows = mine.Next(state)
                .Select(to => $"to {mine.Quote(to)} with {mine.Move(state, to)}")
                .DefaultIfEmpty("nowhere");
            return $"From {mine.Quote(state)} your chain goes {Wording.List(arrows)}. No state of the story moves like that.";
        }

        return "Each of your states has numbers that occur in the story, but the arrows do not lead where the story's do.";
    }
}
