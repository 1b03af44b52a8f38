using System.Diagnostics;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>How the kernel is started: the content of the kernel.json that Jupyter clients read.</summary>
/// <param name="Command">The host program, the kernel's entry point, and its arguments.</param>
/// <param name="Variables">What is added to the kernel's environment.</param>
internal sealed record KernelSpec(IReadOnlyList<string> Command, IReadOnlyDictionary<string, string> Variables)
{
    public const string Name = ".net-markov";
    public const string DisplayName = "Markov (C#)";
    public const string Language = "C#";

    private const string LocalOnly = "--http-local-only";
    private const string AllowedHosts = "AllowedHosts";

    // Port 0 lets the system choose. Counting up from 2048, two kernels that start together would take the same port,
    // and one would die.
    private static readonly string[] AnyFreePort = ["--http-port-range", "0-1"];

    public string? KitFolder => Variables.GetValueOrDefault(Kit.Variable);

    /// <summary>
    /// Under Jupyter the kernel always opens an HTTP API that runs code without authentication. It is shut when it is
    /// bound to loopback and answers only to one host name that nobody can guess.
    /// </summary>
    public bool ShutsHttpApi =>
        Command.Contains(LocalOnly)
        && Variables.GetValueOrDefault(AllowedHosts)?.Split('.') is [{ Length: >= 32 } secret, "invalid"]
        && secret.All(char.IsAsciiHexDigit);

    public static KernelSpec For(KernelTool tool, Kit kit) =>
        new(
            [
                DotNet.Program,
                tool.EntryPoint,
                "jupyter",
                "--default-kernel",
                Languages.CSharp,
                LocalOnly,
                .. AnyFreePort,
                "{connection_file}",
            ],
            new Dictionary<string, string>
            {
                [AllowedHosts] = $"{RandomNumberGenerator.GetHexString(32, lowercase: true)}.invalid",
                [Kit.Variable] = kit.Folder,

                // The variable is a list, so it cannot name a folder that has the list's separator in it.
                [WarmUp.Variable] = kit.Folder.Contains(Path.PathSeparator, StringComparison.Ordinal)
                    ? ""
                    : Path.Combine(kit.Folder, "Markov.Hosting.dll"),
                ["DOTNET_ROOT"] = DotNet.Root,
                ["DOTNET_ROLL_FORWARD"] = "Major",
                ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
                ["DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE"] = "1",

                // The kernel is built as a web server, with a heap per core and a watch on every file under its folder.
                ["DOTNET_gcServer"] = "0",
                ["DOTNET_hostBuilder__reloadConfigOnChange"] = "false",

                // Profiling the compiler as it runs costs more than a notebook ever wins back.
                ["DOTNET_TieredPGO"] = "0",
            }
        );

    public static string PathIn(UserFolders folders) => Path.Combine(folders.Jupyter, "kernels", Name, "kernel.json");

    /// <summary>What is registered now; null if nothing is, or if the file is damaged.</summary>
    public static KernelSpec? Registered(UserFolders folders)
    {
        try
        {
            var json = File.Exists(PathIn(folders)) ? JsonText.Parse(File.ReadAllText(PathIn(folders))) : null;
            string[] command = [.. json.ItemsAt("argv").Select(argument => argument.TextAt() ?? "")];
            var variables = (json.At("env") as JsonObject ?? []).ToDictionary(
                variable => variable.Key,
                variable => variable.Value.TextAt() ?? ""
            );
            return command.Length >= 2 ? new KernelSpec(command, variables) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public void Register(UserFolders folders)
    {
        AtomicFile.Write(
            PathIn(folders),
            JsonText.Write(
                new JsonObject
                {
                    ["argv"] = JsonText.Array(Command),
                    ["display_name"] = DisplayName,
                    ["language"] = Language,
                    ["env"] = new JsonObject(
                        Variables.Select(variable => KeyValuePair.Create(variable.Key, (JsonNode?)variable.Value))
                    ),
                    ["metadata"] = new JsonObject { ["markov"] = new JsonObject { ["version"] = 1 } },
                }
            )
        );

        // The host name in it must stay unknown to the machine's other users.
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(PathIn(folders), UnixFileMode.UserRead | UnixFileMode.UserWrite);
        }
    }

    /// <summary>
    /// The same program in the same environment, talking over its standard streams. In this mode it opens no port.
    /// </summary>
    public ProcessStartInfo Headless(string workingFolder)
    {
        var start = new ProcessStartInfo(Command[0], [Command[1], "stdio", "--default-kernel", Languages.CSharp])
        {
            WorkingDirectory = workingFolder,
        };
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        // With this set, the kernel takes its client for Polyglot Notebooks.
        start.Environment.Remove("CODESPACES");
        return start;
    }
}
