using System.CommandLine;
using Markov.Data;

namespace Markov.Cli;

/// <summary>The arguments, progress and printing that <c>analyze</c> and <c>fit</c> share.</summary>
internal sealed class DataArguments
{
    private readonly Argument<string> file = new("FILE");
    private readonly Option<bool> json = new("--json") { Description = "Print JSON instead of a report." };
    private readonly Option<string?> worksheet = new("--worksheet")
    {
        Description = "The sheet to read, in a workbook that has several.",
        HelpName = "NAME",
    };
    private readonly Option<string?> encoding = new("--encoding")
    {
        Description = "The file's encoding, such as windows-1250, if it is not Unicode or Western European.",
        HelpName = "NAME",
    };

    public DataArguments(Command command, string fileDescription, params Option[] others)
    {
        file.Description = fileDescription;
        command.Add(file);
        foreach (var option in (Option[])[json, .. others, worksheet, encoding])
        {
            command.Add(option);
        }
    }

    /// <summary>A number as the command line writes it, whatever the machine's culture: 0.5, 1/2 or 5e-1.</summary>
    public static double Number(string option, string text) =>
        Fraction.TryParse(text, out var value) && double.IsFinite(value.ToDouble())
            ? value.ToDouble()
            : throw new MarkovException($"{option} takes a number such as 0.5 or 1/2, not {Wording.Quote(text)}.");

    public static int Print((string Text, IReadOnlyList<string> Notes) result)
    {
        foreach (var note in result.Notes)
        {
            Console.Error.WriteLine($"Note: {note}");
        }

        Console.WriteLine(result.Text);
        return ExitCode.Done;
    }

    public string Path(ParseResult arguments) => arguments.GetRequiredValue(file);

    public bool AsJson(ParseResult arguments) => arguments.GetValue(json);

    public ReadOptions Reading(ParseResult arguments) =>
        new(arguments.GetValue(worksheet), arguments.GetValue(encoding))
        {
            IsCommandLine = true,
            Progress = Progress(Path(arguments)),
        };

    /// <summary>
    /// A line for each tenth of a large file. A log with times is read twice: to check their order, and to count.
    /// </summary>
    private static Action<double> Progress(string path)
    {
        var (pass, shown) = (1, 0);
        return Show;

        void Show(double share)
        {
            var tenths = (int)(10 * share);
            if (tenths < shown)
            {
                (pass, shown) = (pass + 1, 0);
            }

            if (tenths > shown)
            {
                shown = tenths;
                var whichPass = pass > 1 ? $", pass {pass}" : "";
                Console.Error.WriteLine($"Reading {path}{whichPass}: {10 * tenths}%");
            }
        }
    }
}
