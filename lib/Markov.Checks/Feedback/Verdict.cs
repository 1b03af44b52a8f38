namespace Markov.Exercises;

/// <summary>The reply to an answer.</summary>
public sealed class Verdict : Feedback
{
    internal Verdict(Outcome outcome, string title, Prose message, string? nextStep = null)
        : base(Banner.Of(outcome), title, message.ToString().Length == 0 ? [] : [new Block.Paragraph(message)])
    {
        (Outcome, Message, NextStep) = (outcome, message.ToString(), nextStep);
    }

    /// <summary>What the check found.</summary>
    public Outcome Outcome { get; }

    /// <summary>Whether the answer is right.</summary>
    public bool IsRight => Outcome == Outcome.Right;

    /// <summary>The reason, in plain text. It never holds the right answer.</summary>
    public string Message { get; }
}
