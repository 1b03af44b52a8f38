namespace Markov.Display;

/// <summary>What is shown in place of a picture that would be unreadable, with the reason under it.</summary>
internal sealed class Substitute(string title, string reason, Markup content) : Figure(title, reason)
{
    /// <summary>A heat map looks at every entry, so a larger matrix is shown as an abridged table.</summary>
    public const int MostInHeatMap = 1000;

    private readonly string note = reason;

    internal override Markup Draw() => $"{content}{Shapes.Note(note)}";
}
