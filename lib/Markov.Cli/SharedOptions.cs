using System.CommandLine;
using System.Globalization;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary>Options that several commands take.</summary>
internal static class SharedOptions
{
    private const int SecondsInADay = 86_400;

    public static Option<string?> Course() =>
        new("--course")
        {
            Description = "The course's folder. By default, the one around the current folder.",
            HelpName = "DIR",
        };

    public static Option<bool> NoOpen() => new("--no-open") { Description = "Do not open VS Code at the end." };

    public static Option<double> Timeout() =>
        new("--timeout")
        {
            Description = "The time limit for each cell.",
            HelpName = "SECONDS",
            DefaultValueFactory = _ => NotebookRunner.DefaultCellLimit.TotalSeconds,
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                if (
                    double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var seconds)
                    && seconds is > 0 and <= SecondsInADay
                )
                {
                    return seconds;
                }

                result.AddError(
                    $"--timeout takes a number of seconds above 0 and up to {SecondsInADay}, not \"{text}\"."
                );
                return 0;
            },
        };
}
