// Loads the course into a notebook, whose first cell is `#!import setup.csx`.
// Each `#!csharp` line starts a part that is compiled only after the part before it has run.
{
    // The kernel "Markov (C#)" is told where the libraries are. Polyglot Notebooks starts a kernel of its own, which has to look.
    var kit = System.Environment.GetEnvironmentVariable("MARKOV_KIT");
    if (kit is null && System.Environment.GetCommandLineArgs().Contains("stdio"))
    {
        kit = new[] { "assets/kit.txt", "../assets/kit.txt" }.Where(System.IO.File.Exists).Select(System.IO.File.ReadAllText).FirstOrDefault();
    }

    var context = Microsoft.DotNet.Interactive.KernelInvocationContext.Current;
    if (kit is null || !System.IO.File.Exists(System.IO.Path.Combine(kit, "Markov.dll")))
    {
        context.Fail(context.Command, message:
            (kit is null ? "This notebook needs the kernel \"Markov (C#)\": choose it at the top right. If it is not offered, " : "The course's libraries are missing. To restore them, ")
            + "run `dotnet run --project lib/Markov.Cli -- start` in the course's folder, then restart the kernel.");
    }
    else
    {
        // Numbers look the same for everyone: 0.5, never 0,5.
        System.Globalization.CultureInfo.DefaultThreadCurrentCulture = System.Globalization.CultureInfo.InvariantCulture;

        // Plotly.NET asks for a slightly newer FSharp.Core than the kernel's, and works with the kernel's.
        var fsharpCore = System.Reflection.Assembly.Load("FSharp.Core");
        System.AppDomain.CurrentDomain.AssemblyResolve += (_, wanted) => wanted.Name.StartsWith("FSharp.Core,") ? fsharpCore : null;

        // Loaded once here, so that C# and F# cells share the same types.
        foreach (var library in System.IO.Directory.GetFiles(kit, "*.dll"))
        {
            System.Runtime.Loader.AssemblyLoadContext.Default.LoadFromAssemblyPath(library);
        }

        var references = new[] { "Markov", "Markov.Data", "Markov.Display", "Markov.Exercises", "MathNet.Numerics", "DynamicObj", "Plotly.NET", "Plotly.NET.CSharp", "XPlot.Plotly" }
            .Select(name => System.IO.Path.Combine(kit, name + ".dll"))
            .Where(System.IO.File.Exists)
            .ToArray();
        ((Microsoft.DotNet.Interactive.CSharp.CSharpKernel)context.HandlingKernel).AddAssemblyReferences(references);

        // F# takes seconds to start, so it gets its references only when a cell first uses it.
        Microsoft.DotNet.Interactive.KernelExtensions.FindKernelByName(context.HandlingKernel, "fsharp").DeferCommand(
            new Microsoft.DotNet.Interactive.Commands.SubmitCode(string.Join("\n", System.IO.Directory.GetFiles(kit, "*.dll").Select(path => $"#r @\"{path.Replace("\"", "\"\"")}\""))));

        // Only the parts of the library that this build has.
        var types = references.Take(4).SelectMany(path => System.Reflection.Assembly.LoadFrom(path).GetExportedTypes()).ToArray();
        var code = string.Concat(new[] { "Markov", "Markov.Data", "Markov.Display", "Markov.Exercises" }.Where(name => types.Any(type => type.Namespace == name)).Select(name => $"using {name};\n"))
            + string.Concat(new[] { "Markov.Shorthand", "Markov.Exercises.Course" }.Where(name => types.Any(type => type.FullName == name)).Select(name => $"using static {name};\n"));
        if (types.Any(type => type.FullName == "Markov.Display.Renderer"))
        {
            code += """
                foreach (var type in Markov.Display.Renderer.Types)
                {
                    Microsoft.DotNet.Interactive.Formatting.Formatter.Register(type, (value, writer) => writer.Write(Markov.Display.Renderer.Html(value)), "text/html");
                    Microsoft.DotNet.Interactive.Formatting.Formatter.Register(type, (value, writer) => writer.Write(Markov.Display.Renderer.Text(value)), "text/plain");
                    Microsoft.DotNet.Interactive.Formatting.Formatter.SetPreferredMimeTypesFor(type, "text/html", "text/plain");
                }
                """;
        }

        context.HandlingKernel.DeferCommand(new Microsoft.DotNet.Interactive.Commands.SubmitCode(code + "\n{ }"));
    }
}
