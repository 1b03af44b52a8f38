using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>How the kernel is started: the content of the kernel.json that Jupyter clients read.</summary>
/// <param name="Command">The host program, the front, and its arguments: the engine and the connection file.</param>
/// <param name="Variables">What is added to the kernel's environment.</param>
internal sealed record KernelSpec(IReadOnlyList<string> Command, IReadOnlyDictionary<string, string> Variables)
{
    public const string Name = ".net-markov";
    public const string DisplayName = "Markov (C#)";
    public const string Language = "C#";

    private const string ConnectionFile = "{connection_file}";

    public string? KitFolder => Variables.GetValueOrDefault(Kit.Variable);

    /// <summary>Whether it starts .NET Interactive's own Jupyter mode, as the first release's registration does.</summary>
    public bool LacksFront => Command is [_, _, "jupyter", ..];

    /// <summary>That mode opens an HTTP API which runs code. The first release shut it with these two settings.</summary>
    public bool LeavesHttpApiOpen =>
        LacksFront && !(Command.Contains("--http-local-only") && Variables.ContainsKey("AllowedHosts"));

    /// <summary>The path of .NET Interactive.</summary>
    public string EngineProgram => LacksFront ? Command[1] : Command[2];

    public static KernelSpec For(KernelTool tool, Kit kit) =>
        new(
            [DotNet.Program, kit.FrontProgram, tool.EntryPoint, ConnectionFile],
            new Dictionary<string, string>
            {
                [Kit.Variable] = kit.Folder,
                ["DOTNET_ROOT"] = DotNet.Root,
                ["DOTNET_ROLL_FORWARD"] = "Major",
                ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
                ["DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE"] = "1",

                // The engine is built as a web server, with a heap per core and a watch on every file under its folder.
                ["DOTNET_gcServer"] = "0",
                ["DOTNET_hostBuilder__reloadConfigOnChange"] = "false",

                // Profiling the compiler as it runs costs more than a notebook ever wins back.
                ["DOTNET_TieredPGO"] = "0",

                // Keeping machine code unwritable slows its making, and guards nothing where any cell may run.
                ["DOTNET_EnableWriteXorExecute"] = "0",

                // In hexadecimal. With 16 MB, recursion after an await goes equally deep on every system.
                ["DOTNET_Thread_DefaultStackSize"] = "1000000",

                // At 75% of the memory, a list that grows without end is an error before the machine freezes.
                ["DOTNET_GCHeapHardLimitPercent"] = "4B",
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
            return command.Length >= 3 ? new KernelSpec(command, variables) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>
    /// The engine, talking over its standard streams, with the kit's start-up hook. In this mode it opens no port.
    /// </summary>
    public static ProcessStartInfo EngineStart(string host, string engine, string? kit, string workingFolder)
    {
        var start = new ProcessStartInfo(host, [engine, "stdio", "--default-kernel", Languages.CSharp])
        {
            WorkingDirectory = workingFolder,
        };

        // The variable is a list, so it cannot name a folder that has the list's separator in it.
        if (kit is not null && !kit.Contains(Path.PathSeparator, StringComparison.Ordinal))
        {
            start.Environment[WarmUp.Variable] = Path.Combine(kit, "Markov.Hosting.dll");
        }

        // With this set, the engine takes its client for Polyglot Notebooks.
        start.Environment.Remove("CODESPACES");
        return start;
    }

    public void Register(UserFolders folders)
    {
        var variables = Variables.Select(variable => KeyValuePair.Create(variable.Key, (JsonNode?)variable.Value));
        var json = new JsonObject
        {
            ["argv"] = JsonText.Array(Command),
            ["display_name"] = DisplayName,
            ["language"] = Language,

            // The alternative is a signal, which on Windows ends the process.
            ["interrupt_mode"] = "message",
            ["env"] = new JsonObject(variables),
            ["metadata"] = new JsonObject { ["markov"] = new JsonObject { ["version"] = 2 } },
        };
        AtomicFile.Write(PathIn(folders), JsonText.Write(json));
    }

    /// <summary>The engine as the front would start it.</summary>
    public ProcessStartInfo Headless(string workingFolder) =>
        WithVariables(EngineStart(Command[0], EngineProgram, KitFolder, workingFolder));

    /// <summary>The kernel as a Jupyter client would start it.</summary>
    public ProcessStartInfo ForClient(string connectionFile, string workingFolder)
    {
        var arguments = Command.Skip(1).Select(part => part == ConnectionFile ? connectionFile : part);
        return WithVariables(new ProcessStartInfo(Command[0], arguments) { WorkingDirectory = workingFolder });
    }

    private ProcessStartInfo WithVariables(ProcessStartInfo start)
    {
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        return start;
    }
}
