namespace Markov.Checks;

/// <summary>Chooses what a student should do next. Each piece of advice gives its reason, and what to open or run.</summary>
internal static class Revision
{
    private const int MostWeakSpots = 3;

    /// <summary>The weak spots, most pressing first and then in the course's order, and then where to go on.</summary>
    public static IEnumerable<string> Advise(IReadOnlyList<PartProgress> parts)
    {
        var topics = parts.SelectMany(part => part.Topics).ToArray();
        string?[] weakSpots =
        [
            .. parts.Select(Unfinished),
            .. topics.Select(WeakTopic),
            .. parts.Select(SolvedWithHelp),
            .. parts.Select(Unpractised).OfType<string>().Take(1),
        ];
        var onward = Onward(parts) ?? Stalest(topics);
        return weakSpots.OfType<string>().Take(MostWeakSpots).Append(onward).OfType<string>();
    }

    private static string? Unfinished(PartProgress part)
    {
        var unfinished = WorthRevising(part).Where(one => one.History.IsUnfinished).ToArray();
        if (unfinished is not [var (question, history), ..])
        {
            return null;
        }

        var title = Wording.Quote(question.Title);
        var (reason, cure) =
            history.Standing == Standing.Tried
                ? ($"you tried {title}", $"where `Hint(\"{question.Id}\")` gives a nudge")
                : ($"you opened the solution of {title}", "and work it yourself");
        var others = unfinished.Length > 1 ? $" ({Wording.Whole(unfinished.Length)} are unfinished there)" : "";
        return $"{part.Part.Title}: {reason}, and it is not solved yet{others}. {Open(part)}, {cure}.";
    }

    private static string? WeakTopic(TopicProgress topic)
    {
        if (topic.Problems is not [.., { Standing: not Standing.Solved } last])
        {
            return null;
        }

        var reason = last.Standing == Standing.Tried ? "is not solved" : "needed its solution";
        return $"{topic.Topic.Title}: your last practice problem {reason}. {Draw(topic)}";
    }

    // A fresh problem from the same chapter, solved unaided, settles the doubt.
    private static string? SolvedWithHelp(PartProgress part)
    {
        var settledAt = part.Topics.Select(topic => topic.LastUnaidedAt).DefaultIfEmpty().Max();
        var question = WorthRevising(part)
            .Where(one => one.History.Standing == Standing.SolvedAfterSolution && one.History.At > settledAt)
            .Select(one => one.Question)
            .FirstOrDefault();
        if (question is null)
        {
            return null;
        }

        var cure =
            part.Topics.Count > 0
                ? $"Try a fresh problem without help: `Practice({part.Part.Argument})`."
                : $"{Open(part)}, and work it again without looking.";
        return $"{part.Part.Title}: you solved {Wording.Quote(question.Title)} after opening its solution. {cure}";
    }

    private static string? Unpractised(PartProgress part) =>
        part.IsDone && part.Topics.FirstOrDefault(topic => !topic.IsBegun) is { } fresh
            ? $"{part.Part.Title} is solved, but you have not practised {Wording.Quote(fresh.Topic.Title)}. {Draw(fresh)}"
            : null;

    // From where the student last worked, since a course may skip chapters.
    private static string? Onward(IReadOnlyList<PartProgress> parts)
    {
        var latest = parts.MaxBy(part => part.LastAt);
        var next = parts.SkipWhile(part => part != latest).Concat(parts).FirstOrDefault(HasUntried);
        if (next is null)
        {
            return null;
        }

        var untried = Wording.Count(next.Count(Standing.NotTried), "question");
        return $"{next.Part.Title} has {untried} that you have not tried. {Open(next)}.";
    }

    private static string? Stalest(TopicProgress[] topics) =>
        topics.Where(topic => topic.LastUnaidedAt > 0).MinBy(topic => topic.LastUnaidedAt) is { } stalest
            ? $"{stalest.Topic.Title}: of all your practice, this was longest ago. {Draw(stalest)}"
            : null;

    private static bool HasUntried(PartProgress part) => part.Count(Standing.NotTried) > 0;

    private static IEnumerable<(ListedQuestion Question, QuestionHistory History)> WorthRevising(PartProgress part) =>
        part.Questions.Where(one => !part.Part.Demonstrations.Contains(one.Question.Id));

    private static string Open(PartProgress part) =>
        part.Part.Notebook is { } notebook ? $"Open `{notebook}`" : "Open its notebook";

    private static string Draw(TopicProgress topic) => $"`Practice(\"{topic.Topic.Name}\")` draws a fresh one.";
}
