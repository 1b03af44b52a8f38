namespace Markov.Checks;

/// <summary>
/// Looks for a way to group a student's states so that the groups move as the story does, up to rounding. Exact
/// comparison cannot tell, since 0.333 is not 1/3.
/// </summary>
internal sealed class Lumping
{
    private const int MostSteps = 20_000;
    private const int Unplaced = -1;

    private readonly Model mine;
    private readonly ObservedStory story;
    private readonly Meaning[] meanings;
    private readonly Tolerance tolerance;

    // For each state of the story, the first that has the same future. It stands for their group.
    private readonly int[] groupOf;
    private readonly int[] groups;
    private readonly int[] placed;
    private readonly int[][] next;
    private readonly Dictionary<(int, int), Weight> due;
    private int steps;

    public Lumping(Model mine, Meaning[] meanings, ObservedStory story, Tolerance tolerance)
    {
        (this.mine, this.story, this.meanings, this.tolerance) = (mine, story, meanings, tolerance);
        var right = story.Chain;
        var itself = new Behaviour(Behaviour.Arrows(right, right), story.Shows, story.Shows);
        groupOf = [.. right.All.Select(state => right.All.First(other => itself.AreAlike(state, other)))];
        groups = [.. groupOf.Distinct()];
        placed = new int[mine.Count];
        next = [.. mine.All.Select(state => mine.Next(state).ToArray())];
        due = right.All.SelectMany(from => groups.Select(group => (from, group))).ToDictionary(pair => pair, Total);
    }

    public Fit BestFit()
    {
        var ladder = Enum.GetValues<Fit>().Where(fit => fit > Fit.None);
        return ladder.TakeWhile(Exists).LastOrDefault();
    }

    private Weight Total((int From, int Group) pair)
    {
        var members = story.Chain.All.Where(to => groupOf[to] == pair.Group);
        return new(members.Aggregate(Symbolic.Zero, (sum, to) => sum + story.Chain.Move(pair.From, to).Value));
    }

    private bool Exists(Fit least)
    {
        // What cannot be reached from a stated start does not matter.
        int[] order =
            story.Start is not null && mine.Start is { } start
                ? [.. mine.ReachedFrom(start)]
                : [.. mine.All.SelectMany(mine.ReachedFrom).Distinct()];
        Array.Fill(placed, Unplaced);
        steps = 0;
        return Extend(order, 0, least);
    }

    private bool Extend(int[] order, int count, Fit least)
    {
        if (count == order.Length)
        {
            return story.Start is { } start ? placed.Contains(groupOf[start]) : groups.All(placed.Contains);
        }

        var state = order[count];
        foreach (var group in groups.Where(group => MayJoin(state, group) && ++steps <= MostSteps))
        {
            Work.Checkpoint();
            placed[state] = group;
            var touched = order.Take(count).Where(from => next[from].Contains(state)).Append(state);
            if (touched.All(from => MayAgree(from, least)) && Extend(order, count + 1, least))
            {
                return true;
            }
        }

        placed[state] = Unplaced;
        return false;
    }

    private bool MayJoin(int state, int group) =>
        meanings[state].Possible.Contains(story.Shows[group])
        && (state != mine.Start || story.Start is not { } start || groupOf[start] == group);

    private bool MayAgree(int from, Fit least)
    {
        var isComplete = next[from].All(to => placed[to] != Unplaced);
        bool Agrees(int member, int group)
        {
            Weight[] terms = [.. next[from].Where(to => placed[to] == group).Select(to => mine.Move(from, to))];
            var target = due[(member, group)];
            return FitOf(terms, target) >= least || (!isComplete && MayGrowTo(terms, target));
        }

        // In continuous time a jump within a group changes nothing.
        var visible = groups.Where(group => !mine.IsContinuous || group != placed[from]);
        var members = story.Chain.All.Where(member => groupOf[member] == placed[from]);
        return members.Any(member => visible.All(group => Agrees(member, group)));
    }

    private static Symbolic Sum(Weight[] terms) => terms.Aggregate(Symbolic.Zero, (sum, term) => sum + term.Value);

    private static bool MayGrowTo(Weight[] terms, Weight target) =>
        terms.Length == 0 || (!target.IsZero && (target.Value - Sum(terms)).Constant?.Sign is null or > 0);

    private Fit FitOf(Weight[] terms, Weight target)
    {
        var sum = new Weight(Sum(terms), terms.Any(term => term.IsDecimal));
        var fit = sum.FitTo(target, tolerance);
        if (fit >= Fit.Near || terms.Length < 2 || (sum.Value - target.Value).Constant is not { } error)
        {
            return fit;
        }

        // Each term is rounded by itself, so 0.167 + 0.167 stands for 1/3.
        var slack = terms.Where(term => term.IsDecimal).Sum(term => HalfPlace(term.Value.ToDouble()));
        return Math.Abs(error.ToDouble()) <= slack && !target.IsZero ? Fit.Near : fit;
    }

    private double HalfPlace(double value) =>
        Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) - tolerance.Digits + 1) / 2;
}
