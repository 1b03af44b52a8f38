namespace Markov.Classroom;

/// <summary>Marks one student's answers, shown to it in order, against what follows from their earlier ones.</summary>
internal sealed class FollowThrough(Variant variant)
{
    private const string Referred = "Your instructor is asked to look at whether it follows from your earlier answer.";
    private const string NoSource =
        "There is no follow-through from an earlier answer that is missing or cannot be read.";

    private readonly Dictionary<string, EarlierAnswer> earlier = [];

    /// <summary>The best of a response's own score and what the question's rules give it.</summary>
    /// <exception cref="AuthorCodeException">A rule failed, and without it there is no right answer.</exception>
    public Award Weigh(MasterQuestion question, Response response, Score own)
    {
        var posed = variant.Questions[question.Id];
        var candidate = new Candidate(posed, response, own);
        var offers = posed.Rubric.Rules.SelectMany(rule => Offers(rule, candidate));
        var award = Best(new(own), [.. offers]);
        var (key, judgement) = (award.Key ?? posed.Question.Key, award.Score.Judgement);
        if (judgement.HasRightForm)
        {
            earlier[question.Id] = new(question.Title, posed, response.Bare, judgement, key)
            {
                IsOwnChoice = judgement.Outcome == Outcome.Right && (award.IsOwnChoice || key.Checker is not null),
            };
        }

        return award;
    }

    private static Award Best(Award own, Award[] offers)
    {
        // After a free choice, the master's own answer belongs to its example and not to this student.
        if (offers.Where(offer => offer.IsOwnChoice).MaxBy(offer => offer.Score.Credit) is { } chosen)
        {
            return chosen;
        }

        // Of those that earn the same, an offer is preferred, since it says why there is no more.
        var best = offers.Append(own).MaxBy(offer => offer.Score.Credit)!;
        var isSettled = best is { IsFollowThrough: true, Score.Judgement.Outcome: Outcome.Right };
        if (isSettled || best.Referral is not null)
        {
            return best;
        }

        return offers.FirstOrDefault(offer => offer.Referral is not null) is { } doubtful
            ? best with
            {
                Referral = doubtful.Referral,
                Note = $"{best.Note} {Referred}".Trim(),
            }
            : best;
    }

    // Every way of taking one reading of each earlier answer.
    private static IEnumerable<Response[]> Combinations(EarlierAnswer[] sources)
    {
        IEnumerable<Response[]> soFar = [Array.Empty<Response>()];
        foreach (var source in sources)
        {
            soFar = soFar.SelectMany(_ => source.Readings, (start, reading) => (Response[])[.. start, reading]);
        }

        return soFar;
    }

    private static string Titles(EarlierAnswer[] sources) =>
        Wording.List(sources.Where(source => !source.IsTheMasters).Select(source => $"\"{source.Title}\""));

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

    private static Award[] FromOwnChoice(RuleKeys keys, Candidate candidate, EarlierAnswer[] sources)
    {
        Award Against(AnswerKey key) =>
            new(candidate.Against(key))
            {
                IsOwnChoice = true,
                Key = key,
                Note = $"It was marked from your own answer to {Titles(sources)}.",
            };

        return [.. Combinations(sources).Select(keys.From).OfType<AnswerKey>().Select(Against)];
    }

    private static Award[] FromSlip(RuleKeys keys, decimal share, Candidate candidate, EarlierAnswer[] sources)
    {
        // A master may have been changed since it was proved.
        if (keys.Fault() is { } slip)
        {
            return [Refer(candidate.Own, slip)];
        }

        var offers = new List<Award>();
        foreach (var given in Combinations(sources))
        {
            try
            {
                if (keys.From(given) is { } key && Offer(key, share, candidate, sources) is { } offer)
                {
                    offers.Add(offer);
                }
            }
            catch (ShapeException fault)
            {
                var why = $"The rule cannot take the answer to {Titles(sources)}. {fault.Message}";
                offers.Add(Refer(candidate.Own, why));
            }
            catch (AuthorCodeException failure)
            {
                // A rule that hangs is not waited for again.
                return [.. offers, Refer(candidate.Own, failure.Message)];
            }
        }

        return [.. offers];
    }

    // Null if the key does nothing for the response.
    private static Award? Offer(AnswerKey key, decimal share, Candidate candidate, EarlierAnswer[] sources)
    {
        var (score, own, from) = (candidate.Against(key), candidate.Own, Titles(sources));
        var credit = score.Credit * share;
        if (credit <= own.Credit)
        {
            var lacksDigits =
                score.Judgement.Outcome == Outcome.Close && own is { Credit: 0, Judgement.Outcome: Outcome.Wrong };
            var note = $"It would then follow from your own answer to {from}.";
            return lacksDigits ? new(score with { Credit = 0 }) { Key = key, Note = note } : null;
        }

        if (IsTrivial(sources, key, candidate.Posed.Question.Key))
        {
            return Refer(own, $"It follows from the answer to {from}, but that makes it far easier.");
        }

        var follows = score.Judgement.Outcome == Outcome.Right ? "This follows" : "In part or roughly, this follows";
        var reason = score.Judgement.Outcome == Outcome.Right ? "" : score.Judgement.Message;
        return new(
            score with
            {
                Judgement = score.Judgement with { Message = reason, Mistake = null },
                Credit = credit,
            }
        )
        {
            IsFollowThrough = true,
            Note = $"{follows} from your own answer to {from}, and so earns {(100 * credit).Text()}% of the points.",
            Key = key,
        };
    }

    private Award[] Offers(FollowThroughRule rule, Candidate candidate)
    {
        var (keys, own) = (new RuleKeys(rule, candidate.Posed, variant), candidate.Own);
        var sources = rule
            .Sources.Select(source => earlier.GetValueOrDefault(source.Id))
            .OfType<EarlierAnswer>()
            .ToArray();
        var isComplete = sources.Length == rule.Sources.Count;
        if (isComplete && sources.All(source => source.IsRight) && sources.Any(source => source.IsOwnChoice))
        {
            return FromOwnChoice(keys, candidate, sources);
        }

        // A right chain in the student's own states is no slip, so what follows from it loses nothing.
        var isRenamed = isComplete && sources.All(source => source.IsRight) && sources.Any(source => source.IsModel);
        var share = isRenamed ? 1 : (decimal)rule.Credit;
        if (own.Credit >= share || (isComplete && sources.All(source => source.IsTheMasters)))
        {
            return [];
        }

        Award[] offers = isComplete ? FromSlip(keys, share, candidate, sources) : [new(own) { Note = NoSource }];

        // An answer that the master's key cannot read may be in the student's own states. If not, it is flagged anyway.
        var needsNoReason = isRenamed || !own.Judgement.HasRightForm;
        return needsNoReason ? [.. offers.Where(offer => offer.IsFollowThrough)] : offers;
    }

    /// <summary>A response, with its score against the master's own key.</summary>
    private sealed record Candidate(Posed Posed, Response Response, Score Own)
    {
        public Score Against(AnswerKey key) => Score.Of(key, Posed.Rubric, Response);
    }
}
