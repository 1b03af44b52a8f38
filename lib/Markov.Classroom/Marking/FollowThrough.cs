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
            var isRight = judgement.Outcome == Outcome.Right;
            var isModel = key.Shape is ModelShape && award.Key is null;
            earlier[question.Id] = new(question.Title, posed, response.Bare, judgement, key)
            {
                IsOwnChoice = isRight && (award.IsOwnChoice || key.Checker is not null),
                IsInOwnStates = isRight && (award.IsInOwnStates || isModel),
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
        if (best.Score.Judgement.Outcome == Outcome.Right || best.Referral is not null)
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
    private static IEnumerable<Reading[]> Combinations(EarlierAnswer[] sources)
    {
        IEnumerable<Reading[]> soFar = [Array.Empty<Reading>()];
        foreach (var source in sources)
        {
            soFar = soFar.SelectMany(_ => source.Readings, (start, reading) => (Reading[])[.. start, reading]);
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

    private static Award MarkedFrom(EarlierAnswer[] sources, AnswerKey key, Score score) =>
        new(score) { Key = key, Note = $"It was marked from your own answer to {Titles(sources)}." };

    private static Award[] FromOwnChoice(RuleKeys keys, Candidate candidate, EarlierAnswer[] sources)
    {
        Award Against(AnswerKey key) => MarkedFrom(sources, key, candidate.Against(key)) with { IsOwnChoice = true };

        return [.. Combinations(sources).Select(keys.From).OfType<AnswerKey>().Select(Against)];
    }

    // A right chain in the student's own states is no slip, so what follows from it loses nothing.
    private static Award[] FromOwnStates(RuleKeys keys, Candidate candidate, EarlierAnswer[] sources)
    {
        Award Against(AnswerKey key) => MarkedFrom(sources, key, candidate.Against(key)) with { IsInOwnStates = true };
        bool IsBetter(Award offer) => offer.Score.Credit > candidate.Own.Credit || candidate.IsBetterTold(offer.Score);

        return [.. Follow(keys, sources).Keys.Select(Against).Where(IsBetter)];
    }

    private static Award[] FromSlip(RuleKeys keys, decimal share, Candidate candidate, EarlierAnswer[] sources)
    {
        var (followed, failure) = Follow(keys, sources);
        if (followed.Count == 0 && failure is not null)
        {
            // An answer that a division has spoilt follows from nothing, so there is nothing to look at.
            return candidate.Own.Judgement.BlamesDivision ? [] : [Refer(candidate.Own, failure)];
        }

        return [.. followed.Select(key => Offer(key, share, candidate, sources)).OfType<Award>()];
    }

    // The keys that the readings of the earlier answers lead to, and the first reason why one led to none.
    private static (List<AnswerKey> Keys, string? Failure) Follow(RuleKeys keys, EarlierAnswer[] sources)
    {
        // A master may have been changed since it was proved.
        var (followed, failure) = (new List<AnswerKey>(), keys.Fault());
        foreach (var readings in failure is null ? Combinations(sources) : [])
        {
            try
            {
                if (keys.From(readings) is { } key)
                {
                    followed.Add(key);
                }
            }
            catch (ShapeException fault)
            {
                failure ??= $"The rule cannot take the answer to {Titles(sources)}. {fault.Message}";
            }
            catch (AuthorCodeException fault) when (fault.HasHung)
            {
                return (followed, fault.Message);
            }
            catch (AuthorCodeException fault)
            {
                failure ??= fault.Message;
            }
        }

        return (followed, failure);
    }

    // Null if the key does nothing for the response.
    private static Award? Offer(AnswerKey key, decimal share, Candidate candidate, EarlierAnswer[] sources)
    {
        var (score, own, from) = (candidate.Against(key), candidate.Own, Titles(sources));
        var credit = score.Credit * share;
        if (credit <= own.Credit)
        {
            return candidate.IsBetterTold(score) ? MarkedFrom(sources, key, score with { Credit = 0 }) : null;
        }

        var masters = candidate.Posed.Question.Key;
        if (sources.Any(source => source.IsPlainer) || Triviality.IsPlainer(key.Answer, masters.Answer))
        {
            return Refer(own, $"It follows from the answer to {from}, but that makes it far easier.");
        }

        var isRight = score.Judgement.Outcome == Outcome.Right;
        var judgement = score.Judgement with { Message = isRight ? "" : score.Judgement.Message, Mistake = null };
        var follows = isRight ? "This follows" : "In part or roughly, this follows";
        return new(score with { Judgement = judgement, Credit = credit })
        {
            IsFollowThrough = true,
            Note = $"{follows} from your own answer to {from}, and so earns {(100 * credit).Text()}% of the points.",
            Key = key,
        };
    }

    private Award[] Offers(FollowThroughRule rule, Candidate candidate)
    {
        var (keys, own) = (new RuleKeys(rule, candidate.Posed, variant), candidate.Own);
        var share = (decimal)rule.Credit;
        EarlierAnswer[] sources =
        [
            .. rule.Sources.Select(source => earlier.GetValueOrDefault(source.Id)).OfType<EarlierAnswer>(),
        ];
        if (sources.Length < rule.Sources.Count)
        {
            var needsReason = own.Credit < share && own.Judgement.HasRightForm;
            return needsReason ? [new(own) { Note = NoSource }] : [];
        }

        var areRight = sources.All(source => source.IsRight);
        if (areRight && sources.Any(source => source.IsOwnChoice))
        {
            return FromOwnChoice(keys, candidate, sources);
        }

        if (areRight && sources.Any(source => source.IsInOwnStates))
        {
            return own.Credit == 1 ? [] : FromOwnStates(keys, candidate, sources);
        }

        if (own.Credit >= share || sources.All(source => source.IsTheMasters))
        {
            return [];
        }

        // An answer that no key can read is flagged as it is.
        var offers = FromSlip(keys, share, candidate, sources);
        return own.Judgement.HasRightForm ? offers : [.. offers.Where(offer => offer.Key is not null)];
    }

    /// <summary>A response, with its score against the master's own key.</summary>
    private sealed record Candidate(Posed Posed, Response Response, Score Own)
    {
        public Score Against(AnswerKey key) => Score.Of(key, Posed.Rubric, Response);

        /// <summary>
        /// Whether another key's verdict is the truer one, though it earns no more: the answer only lacks digits, or it
        /// is in the student's own states, which the master's key cannot read.
        /// </summary>
        public bool IsBetterTold(Score other)
        {
            var lacksDigits = other.Judgement.Outcome == Outcome.Close && Own.Judgement.Outcome == Outcome.Wrong;
            var isRead = other.Judgement.HasRightForm && !Own.Judgement.HasRightForm;
            return Own.Credit == 0 && (lacksDigits || isRead);
        }
    }
}
