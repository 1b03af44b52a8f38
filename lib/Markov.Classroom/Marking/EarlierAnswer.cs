namespace Markov.Classroom;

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

    /// <summary>Whether it is right in itself, and not merely by follow-through.</summary>
    public bool IsRight =>
        IsOwnChoice || (Judgement.Outcome == Outcome.Right && ReferenceEquals(Key, Posed.Question.Key));

    /// <summary>Whether the student chose its states.</summary>
    public bool IsModel => Key.Shape is ModelShape;

    /// <summary>Whether it adds nothing to what the master's own answer gives.</summary>
    public bool IsTheMasters => IsRight && !IsOwnChoice && Readings is [_];

    /// <summary>What the student may have gone on from: the value as written, or the exact one that it rounds.</summary>
    public IReadOnlyList<Response> Readings
    {
        get
        {
            var exact = Judgement.Outcome is Outcome.Right or Outcome.Close ? Key.Answer : Judgement.Mistake?.Value;
            if (exact is null || Key.Checker is not null)
            {
                return [Given];
            }

            var isRounded = Key.Shape.Compare(Key.Shape.Read(Given), exact, Key.Tolerance) != Fit.Exact;
            return isRounded || IsModel ? [Given, exact] : [exact];
        }
    }
}
