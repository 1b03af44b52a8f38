using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Globalization;
using System.Text;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary>What all commands share: parsing, and turning bad input into a message and an exit code.</summary>
internal static class CommandLine
{
    public static async Task<int> RunAsync(string[] arguments, IEnumerable<Command> commands)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var root = new Command("markov", "Sets up and runs the Markov chains course.")
        {
            new HelpOption(),
            new VersionOption(),
        };
        foreach (var command in commands)
        {
            root.Add(command);
        }

        // A file whose name starts with @ is a file like any other.
        var parsed = root.Parse(
            arguments is [] ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Action is ParseErrorAction)
        {
            var help =
                parsed.CommandResult.Command == root
                    ? "markov --help"
                    : $"markov {parsed.CommandResult.Command.Name} --help";
            return Refuse($"{string.Join('\n', parsed.Errors.Select(error => error.Message))}\nSee `{help}`.");
        }

        try
        {
            return await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception error) when (error is HostingException or MarkovException)
        {
            return Refuse(error.Message);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Refuse(
                $"{error.Message}\nCheck the path, your permissions there and the free space, then try again."
            );
        }
        catch (ArgumentException error) when (error.ParamName == "path" && arguments.Any(string.IsNullOrWhiteSpace))
        {
            return Refuse("A path is empty. If it comes from a variable, check that the variable is set.");
        }
        catch (OperationCanceledException)
        {
            Console.Error.WriteLine("Interrupted.");
            return ExitCode.Interrupted;
        }
    }

    private static int Refuse(string message)
    {
        Console.Error.WriteLine(message);
        return ExitCode.BadInput;
    }
}
