namespace Markov.Exercises;

/// <summary>The reply to an answer.</summary>
public sealed class Verdict : Feedback
{
    internal Verdict(Outcome outcome, string title, Prose message, string? nextStep = null)
        : this(new Judgement(outcome, message), title, nextStep) { }

    internal Verdict(Judgement judgement, string title, string? nextStep)
        : base(Banner.Of(judgement), title, Paragraph(judgement.Message))
    {
        (Outcome, IsUnreadable) = (judgement.Outcome, judgement.IsUnread);
        (Message, NextStep) = (judgement.Message.ToString(), nextStep);
    }

    /// <summary>What the check found.</summary>
    public Outcome Outcome { get; }

    /// <summary>Whether the answer is right.</summary>
    public bool IsRight => Outcome == Outcome.Right;

    /// <summary>
    /// Whether the answer could not be read as the kind of thing asked for. Its outcome is then
    /// <see cref="Outcome.Wrong"/>, but nothing is known of its mathematics.
    /// </summary>
    public bool IsUnreadable { get; }

    /// <summary>The reason, in plain text. It never holds the right answer.</summary>
    public string Message { get; }

    private static Block[] Paragraph(Prose message) =>
        message.ToString().Length == 0 ? [] : [new Block.Paragraph(message)];
}
