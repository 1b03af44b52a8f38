namespace Markov.Checks;

/// <summary>Judges a chain that must give the same observations as the story, whatever its states.</summary>
internal sealed class ObservedChain(Model mine, Meaning[] meanings, ObservedStory story, Tolerance tolerance)
{
    private const int MostReadings = 4096;
    private const string HowToStart = "To start elsewhere, add a line like `start: name`.";

    private readonly int[] roots = [.. mine.All.Where(state => mine.ReachedFrom(state).Count == mine.Count)];
    private readonly string[] due = story.Observable();
    private readonly (string, string)[] storyChanges = [.. Changes(story.Chain, story.Shows).Distinct()];

    /// <summary>Refuses a chain whose names leave too many ways of reading it to try them all.</summary>
    public static void RequireFewReadings(Model model, Meaning[] meanings)
    {
        if (meanings.Aggregate(1.0, (count, meaning) => count * meaning.Possible.Length) > MostReadings)
        {
            var state = Array.FindIndex(meanings, meaning => meaning.Possible.Length > 1);
            throw new ShapeException(
                $"It is not clear what {model.Quote(state)} and other states show. Begin each name with what the state "
                    + $"shows, or add lines like `{model.States[state]} shows {meanings[state].Possible[0]}`."
            );
        }
    }

    public Fit Compare()
    {
        if (BehavesAlike(mine))
        {
            return Fit.Exact;
        }

        if (!mine.HasDecimals && tolerance.Margin is null)
        {
            return Fit.None;
        }

        var lumped = new Lumping(mine, meanings, story, tolerance).BestFit();
        if (lumped >= Fit.Near)
        {
            return lumped;
        }

        // A chain can behave alike without lumping, as when two stages come in the other order.
        var restored = mine.Restored(value => Rounding.Simplest(value, tolerance));
        var isChanged = mine.All.Any(i => mine.All.Any(j => mine.Weights[i][j].Value != restored.Weights[i][j].Value));
        return isChanged && BehavesAlike(restored) ? Fit.Near : lumped;
    }

    public string Diagnose()
    {
        var arrows = Behaviour.Arrows(mine, story.Chain);
        var likeliest = Readings().GroupBy(Oddness).MinBy(readings => readings.Key)!;
        var (shows, behaviour) = likeliest
            .Select(reading => (Shows: reading, Behaviour: new Behaviour(arrows, reading, story.Shows)))
            .MaxBy(reading => FirstParting(reading.Shows, reading.Behaviour)?.Agreement ?? int.MaxValue);
        string?[] sentences = [Explain(shows, behaviour), HowItWasRead(shows)];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static IEnumerable<(string From, string To)> Changes(Model chain, string[] shows) =>
        chain
            .All.SelectMany(chain.Next, (from, to) => (From: shows[from], To: shows[to]))
            .Where(move => move.From != move.To);

    private bool BehavesAlike(Model chain)
    {
        var arrows = Behaviour.Arrows(chain, story.Chain);
        return Readings().Where(ShowsEnough).Any(shows => Agrees(new Behaviour(arrows, shows, story.Shows)));
    }

    private bool ShowsEnough(string[] shows) => due.All(shows.Contains);

    private bool Agrees(Behaviour behaviour)
    {
        bool IsKnown(int state) => story.Chain.All.Any(other => behaviour.AreAlike(state, other));
        bool IsModelled(int other) => mine.All.Any(state => behaviour.AreAlike(state, other));

        if (story.Start is not { } start)
        {
            return mine.All.All(IsKnown) && story.Chain.All.All(IsModelled);
        }

        if (mine.Start is { } stated)
        {
            return behaviour.AreAlike(stated, start);
        }

        // A start that leaves some states out would let a chain with a stage too many pass for the right one.
        return roots.Any(root => behaviour.AreAlike(root, start)) || (mine.All.All(IsKnown) && IsModelled(start));
    }

    private IEnumerable<string[]> Readings()
    {
        IEnumerable<string[]> readings =
        [
            [],
        ];
        foreach (var meaning in meanings)
        {
            readings = readings.SelectMany(_ => meaning.Possible, (first, last) => first.Append(last).ToArray());
        }

        return readings;
    }

    // How far a reading is from what the names suggest, then how many observations it leaves out, and then how many
    // changes it allows that the story never makes.
    private (int Names, int Missing, int Changes) Oddness(string[] shows) =>
        (
            mine.All.Count(state => (meanings[state].Likely ?? shows[state]) != shows[state]),
            due.Except(shows).Count(),
            Changes(mine, shows).Except(storyChanges).Count()
        );

    // Where the chain first parts from the story. Null if each of its states is right, and some are missing.
    private Parting? FirstParting(string[] shows, Behaviour behaviour)
    {
        Parting Between(int state, int other) =>
            new(state, other, behaviour.Differences(state, other).FirstOrDefault()?.Length ?? int.MaxValue);
        bool Differs(Parting parting) => parting.Agreement < int.MaxValue;

        if (story.Start is { } start)
        {
            return Starts(shows, start)
                .Select(state => Between(state, start))
                .Where(Differs)
                .MaxBy(parting => parting.Agreement);
        }

        var nearest = mine.All.Select(state =>
            story.Chain.All.Select(other => Between(state, other)).MaxBy(parting => parting.Agreement)!
        );
        return nearest.Where(Differs).MinBy(parting => parting.Agreement);
    }

    private int[] Starts(string[] shows, int start)
    {
        if (mine.Start is { } stated)
        {
            return [stated];
        }

        int[] fitting = [.. mine.All.Where(state => shows[state] == story.Shows[start]).DefaultIfEmpty(0)];
        return fitting.Any(roots.Contains) ? [.. fitting.Intersect(roots)] : fitting;
    }

    private string Explain(string[] shows, Behaviour behaviour)
    {
        if (due.Except(shows).FirstOrDefault() is { } missing)
        {
            return $"None of your states shows {Wording.Quote(missing)}, which the story can.";
        }

        if (FirstParting(shows, behaviour) is not { } parting)
        {
            return story.Start is null
                ? "Each of your states behaves rightly, but the story can begin in a situation that none of them stands for."
                : "No state of yours leads to all the others, so say where the chain starts, with a line like `start: name`.";
        }

        var (state, other) = (parting.State, parting.Other);
        if (shows[state] != story.Shows[other])
        {
            return $"Your chain starts in {mine.Quote(state)}, which shows {Wording.Quote(shows[state])}. The story starts otherwise.";
        }

        var histories = new Histories(new(mine, shows, state), story with { Start = other });
        var difference = histories.Describe([.. behaviour.Differences(state, other)]);
        if (story.Start is null)
        {
            var isAlone = story.Shows.Count(shows[state].Equals) == 1;
            return $"{difference}, {(isAlone ? "and the story does not." : "unlike the situation in the story that is most like it.")}";
        }

        var hasChoice = mine.Start is null && shows.Count(shows[state].Equals) > 1;
        return $"{difference}, and the story does not.{(hasChoice && roots.Length < mine.Count ? " " + HowToStart : "")}";
    }

    // What was inferred is said, so that it can be put right.
    private string? HowItWasRead(string[] shows)
    {
        int[] inferred =
        [
            .. mine.All.Where(i =>
                mine.Shows[i] is null && StateNames.Loose(mine.States[i]) != StateNames.Loose(shows[i])
            ),
        ];
        if (inferred.Length == 0)
        {
            return null;
        }

        var groups = inferred
            .GroupBy(state => shows[state])
            .Select(group => $"{Wording.List(group.Select(mine.Quote))} to show {group.Key}");
        return $"The check took {string.Join("; ", groups)}. "
            + $"To say otherwise, add lines like `{mine.States[inferred[0]]} shows …`.";
    }

    /// <param name="State">The student's state.</param>
    /// <param name="Other">The story's.</param>
    /// <param name="Agreement">The length of the shortest history on which they differ.</param>
    private sealed record Parting(int State, int Other, int Agreement);
}
