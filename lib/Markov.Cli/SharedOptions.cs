using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary>Options that several commands take.</summary>
internal static class SharedOptions
{
    private const int SecondsInADay = 86_400;

    private static readonly string TimeoutRule =
        $"--timeout takes a number of seconds above 0 and up to {SecondsInADay}";

    public static Option<string?> Course() =>
        new("--course")
        {
            Description = "The course's folder. By default, the one around the current folder.",
            HelpName = "DIR",
        };

    public static Option<bool> NoOpen() => new("--no-open") { Description = "Do not open VS Code at the end." };

    public static Option<bool> VSCodeSetting() =>
        new("--vscode-setting")
        {
            Description = "Add the user setting that VS Code needs for completion, without asking. A backup is kept.",
        };

    public static Option<double> Timeout() =>
        new("--timeout")
        {
            Description = "The time limit for each cell.",
            HelpName = "SECONDS",
            DefaultValueFactory = _ => NotebookRunner.DefaultCellLimit.TotalSeconds,
            CustomParser = result =>
                ReadNumber(result, seconds => seconds is > 0 and <= SecondsInADay, TimeoutRule) ?? 0,
        };

    /// <summary>An option's number, whatever the machine's culture; null after an error that states the rule.</summary>
    public static double? ReadNumber(ArgumentResult result, Func<double, bool> isAllowed, string rule)
    {
        var text = result.Tokens[0].Value;
        var isNumber = double.TryParse(
            text,
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var value
        );
        if (isNumber && isAllowed(value))
        {
            return value;
        }

        result.AddError($"{rule}, not \"{text}\".");
        return null;
    }
}
