namespace Markov.Checks;

/// <summary>The head of a card. Its sign and words say everything that its colour says.</summary>
/// <param name="Tone">The card's CSS class.</param>
/// <param name="Sign">A character that every font has, and that is not drawn as an emoji.</param>
/// <param name="Words">What the card is.</param>
internal sealed record Banner(string Tone, string Sign, string Words)
{
    public static Banner Unread { get; } = new("close", "!", "Cannot be read");

    public static Banner Of(Judgement judgement) => judgement.IsUnread ? Unread : Of(judgement.Outcome);

    public static Banner Of(Outcome outcome) =>
        outcome switch
        {
            Outcome.Right => new("right", "✓", "Right"),
            Outcome.Close => new("close", "≈", "Close"),
            Outcome.Wrong => new("wrong", "✗", "Not right yet"),
            Outcome.NotTried => new("waiting", "○", "Not tried yet"),
            _ => new("close", "?", "No such question"),
        };

    public static Banner Help(string sign, string words) => new("help", sign, words);

    public override string ToString() => $"{Sign} {Words}";
}
