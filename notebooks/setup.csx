// Loads the course into a notebook, whose first cell is `#!import setup.csx`.
// A `using` here would stay in force in the notebook, so names from .NET and the kernel are written in full.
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
        var cause = kit is null
            ? "This notebook needs the kernel \"Markov (C#)\": choose it at the top right. If it is not offered,"
            : "The course's libraries are missing. To restore them,";
        var cure = "run `markov start` in the course's folder (in a clone, `dotnet run --project lib/Markov.Cli -- start`)";
        context.Fail(context.Command, message: $"{cause} {cure}, then restart the kernel.");
    }
    else
    {
        // Plotly.NET asks for a slightly newer FSharp.Core than the kernel's, and works with the kernel's.
        var fsharpCore = System.Reflection.Assembly.Load("FSharp.Core");
        System.AppDomain.CurrentDomain.AssemblyResolve += (_, wanted) => wanted.Name.Split(',')[0] == "FSharp.Core" ? fsharpCore : null;

        // Loaded once, here, so that C# and F# cells share the same types.
        var libraries = System.IO.Directory.GetFiles(kit, "*.dll");
        foreach (var library in libraries)
        {
            System.Runtime.Loader.AssemblyLoadContext.Default.LoadFromAssemblyPath(library);
        }

        var offered = new[] { "Markov", "MathNet", "Plotly", "DynamicObj", "XPlot" };
        ((Microsoft.DotNet.Interactive.CSharp.CSharpKernel)context.HandlingKernel).AddAssemblyReferences(
            libraries.Where(library => offered.Contains(System.IO.Path.GetFileName(library).Split('.')[0])));

        // F# takes seconds to start, so it gets its references only when a cell first uses it.
        var references = string.Concat(libraries.Select(library => $"#r @\"{library.Replace("\"", "\"\"")}\"\n"));
        Microsoft.DotNet.Interactive.KernelExtensions.FindKernelByName(context.HandlingKernel, "fsharp")
            .DeferCommand(new Microsoft.DotNet.Interactive.Commands.SubmitCode(references));
    }
}

// What follows is compiled only after the part above has run.
#!csharp
using Markov;
using Markov.Data;
using Markov.Display;
using Markov.Exercises;
using static Markov.Display.Figures;
using static Markov.Exercises.Course;
using static Markov.Shorthand;

// Numbers look the same for everyone: 0.5, never 0,5.
System.Globalization.CultureInfo.DefaultThreadCurrentCulture = System.Globalization.CultureInfo.InvariantCulture;

// A plain number is shown as text, without the kernel's style sheet.
foreach (var type in new[] { typeof(bool), typeof(int), typeof(long), typeof(double), typeof(decimal) })
{
    Microsoft.DotNet.Interactive.Formatting.Formatter.SetPreferredMimeTypesFor(type, "text/plain");
}

foreach (var type in Renderer.Types)
{
    Microsoft.DotNet.Interactive.Formatting.Formatter.Register(type, (value, writer) => writer.Write(Renderer.Html(value)), "text/html");
    Microsoft.DotNet.Interactive.Formatting.Formatter.Register(type, (value, writer) => writer.Write(Renderer.Text(value)), "text/plain");
    Microsoft.DotNet.Interactive.Formatting.Formatter.SetPreferredMimeTypesFor(type, "text/html", "text/plain");
}

// Guards, plain-language errors and checks that see their cell's source. The kernel "Markov (C#)" has these already.
typeof(Markov.Hosting.KernelInterrupt).Assembly.GetType("Markov.Hosting.KernelCells")?.GetMethod("Attach").Invoke(null, null);

// Left to itself, #!import goes on in silence when a script fails, and a lesson would then lack its questions.
// It is the import that is failed. Failing the whole cell from within an imported notebook would hang the kernel.
{
    // With a `return` in this function, the kernel would show a null as the value of the script.
    async Task ImportLoudly(
        Microsoft.DotNet.Interactive.Commands.KernelCommand command,
        Microsoft.DotNet.Interactive.KernelInvocationContext cell,
        Microsoft.DotNet.Interactive.KernelPipelineContinuation next)
    {
        if (command is not Microsoft.DotNet.Interactive.Commands.ImportDocument { FilePath: var file })
        {
            await next(command, cell);
        }
        else if (!System.IO.File.Exists(file))
        {
            cell.Fail(command, message: $"There is no file {file}. Put it there, counting from the notebook's folder, and run this cell again.");
        }
        else if (!file.EndsWith(".csx"))
        {
            await next(command, cell);
        }
        else
        {
            var script = new Microsoft.DotNet.Interactive.Commands.SubmitCode(System.IO.File.ReadAllText(file), "csharp");
            var result = await Microsoft.DotNet.Interactive.Kernel.Root.SendAsync(script);
            if (result.Events.OfType<Microsoft.DotNet.Interactive.Events.CommandFailed>().FirstOrDefault() is { } failure)
            {
                cell.Fail(command, message: $"{file} failed. {failure.Message}");
            }
        }
    }

    Microsoft.DotNet.Interactive.Kernel.Root.AddMiddleware(ImportLoudly);
}

// The kernel "Markov (C#)" sees to the stop button itself. What follows lets it cancel a long computation elsewhere: in
// a kernel registered by an earlier release, where it is a signal, and in Polyglot Notebooks, where it is a command.
if (System.Environment.GetCommandLineArgs().Contains("jupyter"))
{
    Markov.Hosting.KernelInterrupt.Listen();
    Work.UseCancellation(() =>
        Microsoft.DotNet.Interactive.KernelInvocationContext.Current is { } cell ? Markov.Hosting.KernelInterrupt.TokenFor(cell) : default);

    // Long work shows one line of progress per cell, which is blanked when the work ends.
    (object Cell, System.Action<string> Update) shown = default;
    void ShowProgress(string text)
    {
        var cell = Microsoft.DotNet.Interactive.KernelInvocationContext.Current;
        if (cell is not null && cell == shown.Cell)
        {
            shown.Update(text ?? "");
        }
        else if (cell is not null && text is not null)
        {
            // The handle that text.Display() returns has another id than the output, so its updates would be lost.
            var line = Microsoft.DotNet.Interactive.KernelInvocationContextExtensions.DisplayAs(cell, text, "text/plain");
            shown = (cell, next => line.Update(next));
        }
    }

    Work.UseProgress(ShowProgress);
}
else
{
    Work.UseCancellation(() => Microsoft.DotNet.Interactive.KernelInvocationContext.Current?.CancellationToken ?? default);
}
