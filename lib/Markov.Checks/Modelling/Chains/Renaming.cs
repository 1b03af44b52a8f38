namespace Markov.Checks;

/// <summary>Pairs off the states of two chains of one size so that their arrows agree.</summary>
internal sealed class Renaming
{
    private const int MostSteps = 200_000;
    private const int MostDisagreements = 6;

    private readonly Model mine;
    private readonly Model right;
    private readonly int?[] namesakes;
    private readonly Tolerance tolerance;
    private readonly Dictionary<(Weight, Weight), Fit> fits = [];
    private readonly Fit?[] fitsByPlace;
    private readonly int[] order;
    private int steps;

    /// <param name="mine">The student's chain.</param>
    /// <param name="right">The chain to be matched.</param>
    /// <param name="namesakes">For each state of the first, the partner that it must have, if any.</param>
    /// <param name="tolerance">When a decimal stands for a number.</param>
    public Renaming(Model mine, Model right, int?[] namesakes, Tolerance tolerance)
    {
        (this.mine, this.right, this.namesakes, this.tolerance) = (mine, right, namesakes, tolerance);
        fitsByPlace = new Fit?[mine.Count * mine.Count * mine.Count * mine.Count];
        order = SearchOrder();
    }

    /// <summary>The fit of the worst arrow, under the best pairing.</summary>
    /// <exception cref="ShapeException">The search would take too long.</exception>
    public Fit BestFit()
    {
        var ladder = Enum.GetValues<Fit>().Where(fit => fit > Fit.None);
        var best = ladder.TakeWhile(least => Search(least, allowed: 0) is not null).LastOrDefault();
        return best >= Fit.Near || steps <= MostSteps
            ? best
            : throw new ShapeException(
                "So many states of your chain look alike that the check cannot pair them with those of the story."
            );
    }

    /// <summary>The moves that disagree under a pairing with the fewest of them. Null if every pairing has many.</summary>
    public List<(int From, int To)>? Disagreements()
    {
        var pairing = Enumerable
            .Range(1, MostDisagreements)
            .Select(allowed => Search(Fit.Coarse, allowed))
            .FirstOrDefault(found => found is not null);
        return pairing is null
            ? null
            : [.. Moves().Where(move => FitOf(move.From, move.To, pairing[move.From], pairing[move.To]) == Fit.None)];
    }

    private IEnumerable<(int From, int To)> Moves() => mine.All.SelectMany(from => mine.All.Select(to => (from, to)));

    // Each state is tied by as many arrows as possible to those before it, so that a bad pairing fails early.
    private int[] SearchOrder()
    {
        List<int> chosen = [.. mine.All.Where(state => namesakes[state] is not null)];
        int Ties(int state) =>
            chosen.Count(other => !mine.Move(state, other).IsZero || !mine.Move(other, state).IsZero);
        while (chosen.Count < mine.Count)
        {
            chosen.Add(mine.All.Except(chosen).MaxBy(Ties));
        }

        return [.. chosen];
    }

    private int[]? Search(Fit least, int allowed)
    {
        var (pairing, isTaken) = (new int[mine.Count], new bool[mine.Count]);
        int[][] partners = [.. mine.All.Select(state => Partners(state, allowed == 0))];

        bool Extend(int placed, int spare)
        {
            if (placed == order.Length)
            {
                return true;
            }

            var state = order[placed];
            foreach (var partner in partners[state].Where(partner => !isTaken[partner] && ++steps <= MostSteps))
            {
                Work.Checkpoint();
                (pairing[state], isTaken[partner]) = (partner, true);
                var left = spare - Clashes(pairing, placed, least, spare);
                if (left >= 0 && Extend(placed + 1, left))
                {
                    return true;
                }

                isTaken[partner] = false;
            }

            return false;
        }

        steps = 0;
        return partners.All(some => some.Length > 0) && Extend(0, allowed) ? pairing : null;
    }

    private int[] Partners(int state, bool mustAgree)
    {
        static (int, int, int) Outline(Model model, int at) =>
            (
                model.Next(at).Count(),
                model.All.Count(from => !model.Move(from, at).IsZero),
                model.ReachedFrom(at).Count
            );

        var free = namesakes[state] is { } namesake ? [namesake] : right.All.Where(other => !namesakes.Contains(other));
        var outline = Outline(mine, state);
        return [.. free.Where(other => !mustAgree || Outline(right, other) == outline)];
    }

    // How many arrows between the latest state and those before it disagree. It stops counting beyond the limit.
    private int Clashes(int[] pairing, int placed, Fit least, int limit)
    {
        int Clash(int from, int to) => FitOf(from, to, pairing[from], pairing[to]) < least ? 1 : 0;

        var state = order[placed];
        var count = Clash(state, state);
        for (var earlier = 0; earlier < placed && count <= limit; earlier++)
        {
            count += Clash(state, order[earlier]) + Clash(order[earlier], state);
        }

        return count;
    }

    private Fit FitOf(int from, int to, int rightFrom, int rightTo)
    {
        var place = (((((from * mine.Count) + to) * mine.Count) + rightFrom) * mine.Count) + rightTo;
        return fitsByPlace[place] ??= FitOf(mine.Move(from, to), right.Move(rightFrom, rightTo));
    }

    private Fit FitOf(Weight given, Weight target) =>
        fits.TryGetValue((given, target), out var known)
            ? known
            : fits[(given, target)] = given.FitTo(target, tolerance);
}
