using System.Globalization;
using System.Text.RegularExpressions;

namespace Markov.Classroom;

internal enum Platform
{
    Canvas,
    Moodle,
    Blackboard,
}

/// <summary>Who handed a file in, as a learning platform wrote it into the file's name.</summary>
/// <param name="Platform">Whose naming it is.</param>
/// <param name="Account">Canvas's user id, Moodle's participant id, or Blackboard's assignment and user name.</param>
/// <param name="Name">The person's name, where it is given.</param>
/// <param name="IsLate">Whether Canvas says that it is late.</param>
/// <param name="Time">When it was handed in, where that is given.</param>
/// <param name="Serial">Canvas's attachment id, which grows with time.</param>
internal sealed partial record Sender(
    Platform Platform,
    string Account,
    string Name,
    bool IsLate = false,
    DateTime? Time = null,
    long Serial = 0
)
{
    /// <summary>The outermost part of a path that follows a platform's naming; null if none does.</summary>
    public static Sender? Of(IEnumerable<string> path) => path.Select(Of).FirstOrDefault(sender => sender is not null);

    /// <summary>Whether this is the note that Blackboard adds to each attempt.</summary>
    public static bool IsReceipt(string name) =>
        Blackboard().Match(name) is { Success: true } found && found.Groups["rest"].Value == ".txt";

    /// <summary>A name for the row of someone whose id is unknown.</summary>
    public string Label() => Platform == Platform.Blackboard ? Name : $"{Name} {Account}".Trim();

    /// <summary>
    /// Whether the name alone confirms an id. Only Blackboard's can, and its user names may hold underscores.
    /// </summary>
    public bool Confirms(string id) =>
        Platform == Platform.Blackboard && Account.EndsWith($"_{id}", StringComparison.OrdinalIgnoreCase);

    private static Sender? Of(string name)
    {
        if (Moodle().Match(name) is { Success: true } moodle)
        {
            return new(Platform.Moodle, moodle.Groups["id"].Value, moodle.Groups["name"].Value);
        }

        if (
            Blackboard().Match(name) is { Success: true } board
            && DateTime.TryParseExact(
                board.Groups["time"].Value,
                "yyyy-MM-dd-HH-mm-ss",
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var time
            )
        )
        {
            return new(
                Platform.Blackboard,
                board.Groups["who"].Value,
                Desk.Normalize(board.Groups["who"].Value.Split('_')[^1]),
                Time: time
            );
        }

        return
            new[] { CanvasAnonymous(), Canvas(), CanvasWithSmallIds() }
                .Select(pattern => pattern.Match(name))
                .FirstOrDefault(found => found.Success)
                is { } canvas
            ? new(
                Platform.Canvas,
                canvas.Groups["id"].Value,
                canvas.Groups["name"].Value,
                canvas.Groups["late"].Success,
                Serial: long.Parse($"0{canvas.Groups["serial"].Value}", CultureInfo.InvariantCulture)
            )
            : null;
    }

    [GeneratedRegex("^(?<name>.*)_(?<id>[0-9]+)_assignsubmission_(file|onlinetext)(_|$)")]
    private static partial Regex Moodle();

    [GeneratedRegex("^(?<who>.+?_.+?)_attempt_(?<time>[0-9]{4}(-[0-9]{2}){5})(?<rest>.*)$")]
    private static partial Regex Blackboard();

    [GeneratedRegex("^(?<late>LATE_)?(?<name>anon)_(?<id>[A-Za-z0-9]+)_((?<serial>[0-9]{1,18})_.|(text|link)\\.html$)")]
    private static partial Regex CanvasAnonymous();

    // A name may end in digits and underscores of its own, so ids of the usual length are looked for first.
    [GeneratedRegex(
        @"^(?<name>[\w-[\p{Lu}]]*?)(?<late>_LATE)?_(?<id>[0-9]{3,})_((?<serial>[0-9]{3,18})_.|(text|link)\.html$)"
    )]
    private static partial Regex Canvas();

    [GeneratedRegex(
        @"^(?<name>[\w-[\p{Lu}]]*?)(?<late>_LATE)?_(?<id>[0-9]+)_((?<serial>[0-9]{1,18})_.|(text|link)\.html$)"
    )]
    private static partial Regex CanvasWithSmallIds();
}
