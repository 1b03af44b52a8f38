using System.Reflection;
using static Markov.Hosting.Reflect;

namespace Markov.Hosting;

/// <summary>
/// Runs inside the engine, and gives it what .NET Interactive has only in its own Jupyter mode: JavaScript cells, the
/// ways to ask for input, and a reference to that mode's library.
/// </summary>
internal static class KernelFrontEnd
{
    private const string Library = "Microsoft.DotNet.Interactive";

    // Completion would offer them first, as the student's own.
    private const string Hidden =
        "[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]";

    private const string Helpers = $$"""
        {{Hidden}}
        static string input(string prompt = "") => {{Library}}.Kernel.GetInputAsync(prompt).GetAwaiter().GetResult();
        {{Hidden}}
        static {{Library}}.PasswordString password(string prompt = "") =>
            {{Library}}.Kernel.GetPasswordAsync(prompt).GetAwaiter().GetResult();
        """;

    private static readonly string[] JavaScriptAliases = ["js"];

    /// <summary>Called once, before the first cell, when the engine already reads its commands.</summary>
    public static void Attach(object root)
    {
        KernelInput.FindFront();
        CommandInput.Hide();
        Console.SetIn(new PromptedReader(() => Ask("", isPassword: false)));
        AnswerInputRequests(root);
        if (KernelInput.HasFront)
        {
            Call(root, "Add", New("JavaScriptKernel", [null]), JavaScriptAliases);
            AddHelpers(Child(root, Languages.CSharp));
            PromptInPowerShell(Child(root, "pwsh"));
        }
    }

    private static void AddHelpers(object csharp)
    {
        new CSharpEngine(csharp).AddReference(Assembly.Load($"{Library}.Jupyter").Location);
        Call(csharp, "DeferCommand", New("Commands.SubmitCode", Helpers, null));
    }

    // For GetInputAsync, and for @input and @password in a line such as #!set.
    private static void AnswerInputRequests(object root)
    {
        var request = EngineType("Commands.RequestInput");
        Call(root, "SetDefaultTargetKernelNameForCommand", request, Get(root, "Name"));
        Func<object, object, Task> handler = HandleInputRequest;
        root.GetType().GetMethod("RegisterCommandHandler")!.MakeGenericMethod(request).Invoke(root, [handler]);
    }

    private static Task HandleInputRequest(object request, object cell)
    {
        try
        {
            var value = Require((string?)Get(request, "Prompt") ?? "", Get(request, "IsPassword") is true);
            Call(cell, "Publish", New("Events.InputProduced", value, request));
        }
        catch (Exception error) when (error is NotSupportedException or OperationCanceledException)
        {
            Call(cell, "Fail", request, null, error.Message);
        }

        return Task.CompletedTask;
    }

    private static void PromptInPowerShell(object powerShell)
    {
        Func<string, string> read = prompt => Require(prompt, isPassword: false);
        Set(powerShell, "ReadInput", read);

        var property = powerShell.GetType().GetProperty("ReadPassword")!;
        Func<string, object> readPassword = ReadPassword<object>;
        var typed = readPassword.Method.GetGenericMethodDefinition().MakeGenericMethod(EngineType("PasswordString"));
        property.SetValue(powerShell, typed.CreateDelegate(property.PropertyType));
    }

    private static T ReadPassword<T>(string prompt) => (T)New("PasswordString", Require(prompt, isPassword: true));

    private static string Require(string prompt, bool isPassword) =>
        Ask(prompt, isPassword)
        ?? throw new NotSupportedException(
            "This cell asks for input, and nobody can type it in this run. "
                + "Run the notebook in an editor, or write the value in the cell."
        );

    private static string? Ask(string prompt, bool isPassword)
    {
        // A #!set whose input failed asks once more after its cell has ended, as a command of its own.
        var cell = Get(EngineType("KernelInvocationContext"), "Current");
        if (cell is null || Get(cell, "Command")!.GetType().Name != "SubmitCode")
        {
            return null;
        }

        var extensions = EngineType("KernelInvocationContextExtensions");
        return KernelInput.Ask(
            prompt,
            isPassword,
            publish: text => Call(extensions, "DisplayAs", cell, text, KernelInput.MimeType),
            isOver: () => Get(cell, "IsComplete") is true
        );
    }

    private static object Child(object root, string name) =>
        ((IEnumerable<object>)root).First(child => name.Equals(Get(child, "Name")));

    private static object New(string type, params object?[] arguments) =>
        Activator.CreateInstance(EngineType(type), arguments)!;
}
