namespace Markov.Classroom;

/// <summary>A value that a rule is tried on, with the shape that reads it.</summary>
internal sealed record Reading(Response Value, Shape Shape);

/// <summary>A student's answer that has been read and marked, as a later question's rule may use it.</summary>
/// <param name="Title">The title of its question.</param>
/// <param name="Posed">That question.</param>
/// <param name="Given">As the student gave it.</param>
/// <param name="Judgement">The verdict that counted, which may be against a key that follows through.</param>
/// <param name="Key">The key that gave that verdict.</param>
internal sealed record EarlierAnswer(string Title, Posed Posed, Response Given, Judgement Judgement, AnswerKey Key)
{
    /// <summary>Whether it is right by the student's own free choice, here or further up, and not by the master's.</summary>
    public bool IsOwnChoice { get; init; }

    /// <summary>Whether it is right in states that the student chose, here or further up.</summary>
    public bool IsInOwnStates { get; init; }

    /// <summary>Whether it is right in itself, and not merely by follow-through.</summary>
    public bool IsRight =>
        IsOwnChoice
        || IsInOwnStates
        || (Judgement.Outcome == Outcome.Right && ReferenceEquals(Key, Posed.Question.Key));

    /// <summary>Whether it adds nothing to what the master's own answer gives.</summary>
    public bool IsTheMasters => IsRight && !IsOwnChoice && !IsInOwnStates && Values() is [_];

    /// <summary>What the student may have gone on from.</summary>
    public IEnumerable<Reading> Readings => Values().Select(value => new Reading(value, Key.Shape));

    /// <summary>Whether it is a slip that leaves less to work out than the master's answer does.</summary>
    public bool IsPlainer
    {
        get
        {
            var masters = Posed.Question.Key;
            if (IsRight || TypedValue.TryRead(masters.Shape, Given) is not { } given)
            {
                return false;
            }

            return Triviality.IsPlainer(AsNumbers(given), AsNumbers(masters.Answer));
        }
    }

    // The value as written, and the exact one that it rounds.
    private Response[] Values()
    {
        var exact = Judgement.Outcome is Outcome.Right or Outcome.Close ? Key.Answer : Judgement.Mistake?.Value;
        if (Key.Shape is ModelShape model)
        {
            var written = model.Read(Given);
            Response?[] chains = [written, StoryNames.PutOn(written, Key.Answer, model.Terms), exact];
            return [.. chains.OfType<Response>()];
        }

        if (exact is null || Key.Checker is not null)
        {
            return [Given];
        }

        var isRounded = Key.Shape.Compare(Key.Shape.Read(Given), exact, Key.Tolerance) != Fit.Exact;
        return isRounded ? [Given, exact] : [exact];
    }

    // The standard form of a model is text.
    private Response AsNumbers(Response standard) =>
        Key.Shape is ModelShape model ? TypedChain.ReadAny(standard, !model.Terms.IsContinuous).Standard : standard;
}
