namespace Markov.Classroom;

/// <summary>What a response earns in the end.</summary>
internal sealed record Award(Score Score)
{
    public bool IsFollowThrough { get; init; }

    /// <summary>For the student, after the verdict's own message.</summary>
    public string? Note { get; init; }

    /// <summary>For the instructor, if a person should decide.</summary>
    public string? Referral { get; init; }

    /// <summary>The key that follows from the student's earlier answers, if the score is against that.</summary>
    public AnswerKey? Key { get; init; }

    public bool IsOwnChoice { get; init; }
}

/// <summary>Marks one student's answers against what follows from their earlier ones, which it is shown in order.</summary>
internal sealed class FollowThrough(Variant variant)
{
    private const string Referred = "Your instructor is asked to look at whether it follows from your earlier answer.";

    private readonly Dictionary<string, EarlierAnswer> earlier = [];

    /// <summary>Why a rule does not lead from the master's own earlier answers to its answer; null if it does.</summary>
    public static string? FaultOf(FollowThroughRule rule, Posed posed, Variant variant)
    {
        try
        {
            Response[] masters = [.. rule.Sources.Select(source => variant.Questions[source.Id].Question.Key.Answer)];
            var (followed, right) = (KeyFrom(rule, posed, variant, masters), posed.Question.Key);
            return followed?.Judge(right.Answer).Outcome == Outcome.Right
                ? null
                : $"From the master's own earlier answers the rule gives {Brief(followed?.Answer)}, "
                    + $"and the master's answer is {Brief(right.Answer)}.";
        }
        catch (Exception error) when (error is AuthorCodeException or ShapeException)
        {
            return error.Message;
        }
    }

    /// <summary>The best of a response's own score and what the question's rules give it.</summary>
    /// <exception cref="AuthorCodeException">A rule failed, and without it there is no right answer to go by.</exception>
    public Award Weigh(MasterQuestion question, Response response, Score own)
    {
        if (!own.Judgement.HasRightForm)
        {
            return new(own);
        }

        var posed = variant.Questions[question.Id];
        var award = Best(new(own), [.. posed.Rubric.Rules.SelectMany(rule => Offers(rule, posed, response, own))]);
        var (key, judgement) = (award.Key ?? posed.Question.Key, award.Score.Judgement);
        earlier[question.Id] = new(question.Title, posed, response.Bare, judgement, key)
        {
            IsOwnChoice = judgement.Outcome == Outcome.Right && (award.IsOwnChoice || key.Checker is not null),
        };
        return award;
    }

    private static string Brief(Response? value) => Wording.Shorten(value?.ToString() ?? "null");

    private static Award Best(Award own, Award[] offers)
    {
        // After a free choice, the master's own answer belongs to its example and not to this student.
        if (offers.Where(offer => offer.IsOwnChoice).MaxBy(offer => offer.Score.Credit) is { } chosen)
        {
            return chosen;
        }

        var best = offers.Prepend(own).MaxBy(offer => offer.Score.Credit)!;
        var isSettled = best is { IsFollowThrough: true, Score.Judgement.Outcome: Outcome.Right };
        if (!isSettled && offers.FirstOrDefault(offer => offer.Referral is not null) is { } doubtful)
        {
            return best with { Referral = doubtful.Referral, Note = $"{best.Note} {doubtful.Note}".Trim() };
        }

        return best.IsFollowThrough ? best : offers.FirstOrDefault(offer => !offer.IsFollowThrough) ?? best;
    }

    // Null if the rule declines.
    private static AnswerKey? KeyFrom(FollowThroughRule rule, Posed posed, Variant variant, Response[] given)
    {
        object?[] arguments =
        [
            .. rule.Sources.Select(
                (source, i) => EarlierAnswer.Typed(variant.Questions[source.Id], source.Type, given[i])
            ),
        ];
        return AuthorCode.Run("The follow-through rule", () => KeyFor(rule.Compute(arguments), posed.Question));
    }

    private static AnswerKey? KeyFor(object? expected, Question question)
    {
        if (expected is null)
        {
            return null;
        }

        // The question's own shape knows its states, even if the rule gives a bare array.
        var key = question.Key;
        if (
            key.Shape is VectorShape or MatrixShape
            && TypedValue.TryRead(key.Shape, ResponseReader.Read(expected)) is { } read
        )
        {
            return new(key.Shape, read, [], key.Tolerance);
        }

        return new Question(question.Id, question.Title, () => expected)
            .With(question.Options with { Mistakes = [] })
            .Key;
    }

    // Every way of taking one reading of each earlier answer.
    private static IEnumerable<Response[]> Combinations(EarlierAnswer[] sources) =>
        sources is [var first, .. var rest]
            ? first.Readings.SelectMany(reading =>
                Combinations(rest).Select(others => (Response[])[reading, .. others])
            )
            :
            [
                [],
            ];

    private static string Titles(IEnumerable<EarlierAnswer> sources) =>
        Wording.List(sources.Select(source => $"\"{source.Title}\""));

    private static Award Refer(Score own, string why) =>
        new(own)
        {
            Note = Referred,
            Referral = $"No follow-through was given. {why} To give it, use {Adjustments.FileName}.",
        };

    private static bool IsTrivial(EarlierAnswer[] sources, AnswerKey followed, AnswerKey masters)
    {
        static bool IsPlainer(EarlierAnswer source) =>
            TypedValue.TryRead(source.Posed.Question.Key.Shape, source.Given) is { } given
            && Triviality.IsPlainer(given, source.Posed.Question.Key.Answer);

        return sources.Any(source => !source.IsRight && IsPlainer(source))
            || Triviality.IsPlainer(followed.Answer, masters.Answer);
    }

    private static Award Grant(Score score, AnswerKey key, double share, EarlierAnswer[] sources)
    {
        var from = Titles(sources.Where(source => !source.IsTheMasters));
        var isWhole = score.Judgement.Outcome == Outcome.Right;
        var follows = isWhole ? "This follows from" : "In part or roughly, this follows from";
        var credit = score.Credit * (decimal)share;
        var message = $"{follows} your own answer to {from}, and so earns {(100 * credit).Text()}% of the points.";
        var judgement = score.Judgement with { Message = "", Mistake = null };
        return new(score with { Judgement = judgement, Credit = credit })
        {
            IsFollowThrough = true,
            Note = message,
            Key = key,
        };
    }

    // An offer that is not follow-through carries the response's own score, and says why there is none.
    private Award[] Offers(FollowThroughRule rule, Posed posed, Response response, Score own)
    {
        EarlierAnswer[] sources =
        [
            .. rule.Sources.Select(source => earlier.GetValueOrDefault(source.Id)).OfType<EarlierAnswer>(),
        ];
        var isComplete = sources.Length == rule.Sources.Count;
        if (isComplete && sources.All(source => source.IsRight) && sources.Any(source => source.IsOwnChoice))
        {
            return FromOwnChoice(rule, posed, response, sources);
        }

        if (own.Credit >= (decimal)rule.Credit || (isComplete && sources.All(source => source.IsTheMasters)))
        {
            return [];
        }

        if (!isComplete)
        {
            return
            [
                new(own)
                {
                    Note = "There is no follow-through from an earlier answer that is missing or cannot be read.",
                },
            ];
        }

        return FaultOf(rule, posed, variant) is { } fault
            ? [Refer(own, fault)]
            : FromSlip(rule, posed, response, own, sources);
    }

    private Award[] FromOwnChoice(FollowThroughRule rule, Posed posed, Response response, EarlierAnswer[] sources)
    {
        Award Against(AnswerKey key) =>
            new(Score.Of(key, posed.Rubric, response))
            {
                IsOwnChoice = true,
                Key = key,
                Note = $"It was marked from your own answer to {Titles(sources)}.",
            };

        return
        [
            .. Combinations(sources)
                .Select(given => KeyFrom(rule, posed, variant, given))
                .OfType<AnswerKey>()
                .Select(Against),
        ];
    }

    private Award[] FromSlip(FollowThroughRule rule, Posed posed, Response response, Score own, EarlierAnswer[] sources)
    {
        var offers = new List<Award>();
        foreach (var given in Combinations(sources))
        {
            try
            {
                if (KeyFrom(rule, posed, variant, given) is not { } key)
                {
                    continue;
                }

                var granted = Grant(Score.Of(key, posed.Rubric, response), key, rule.Credit, sources);
                if (granted.Score.Credit > own.Credit)
                {
                    var plain = $"It follows from the answer to {Titles(sources)}, but that makes it far easier.";
                    offers.Add(IsTrivial(sources, key, posed.Question.Key) ? Refer(own, plain) : granted);
                }
            }
            catch (ShapeException fault)
            {
                offers.Add(Refer(own, $"The rule cannot take the answer to {Titles(sources)}. {fault.Message}"));
            }
            catch (AuthorCodeException failure)
            {
                // A rule that hangs is not waited for again.
                return [.. offers, Refer(own, failure.Message)];
            }
        }

        return [.. offers];
    }
}
