namespace Markov.Data;

/// <summary>
/// How a file is to be opened, and who asks, so that messages can name options in that caller's terms.
/// </summary>
internal sealed record ReadOptions(string? Worksheet = null, string? Encoding = null)
{
    public bool IsCommandLine { get; init; }

    /// <summary>Told the share of the file that has been read. A log is read more than once.</summary>
    public Action<double>? Progress { get; init; }

    public string EncodingOption => Option("encoding", "windows-1250");

    /// <summary>
    /// An option with a text value: <c>column: "state"</c> in C#, <c>--column state</c> on the command line.
    /// </summary>
    public string Option(string name, string value)
    {
        var quoted = Wording.Quote(value);
        var isOneWord = value.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-');
        return Say($"{name}: {quoted}", $"--{name} {(isOneWord ? value : quoted)}");
    }

    public string Say(string argument, string flag) => $"`{(IsCommandLine ? flag : argument)}`";
}
