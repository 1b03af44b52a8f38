using Microsoft.CodeAnalysis.CSharp;
using static Markov.Hosting.Reflect;

namespace Markov.Hosting;

/// <summary>The engine's C# kernel, and the scripts that it has run.</summary>
internal sealed class CSharpEngine
{
    private const string OptionsField = "_scriptOptions";

    /// <exception cref="MissingMemberException">This is another version of the engine, which lacks something.</exception>
    public CSharpEngine(object kernel)
    {
        Kernel = kernel;
        _ = (Options, Get(kernel, "HasReturnValue"));
    }

    public object Kernel { get; }

    /// <summary>The ScriptOptions of the next cell.</summary>
    public object Options
    {
        get => Get(Kernel, OptionsField)!;
        set => Set(Kernel, OptionsField, value);
    }

    /// <summary>The script that ran last, whether or not it threw. The next one continues it.</summary>
    public object Script => Get(State, "Script")!;

    public CSharpCompilation Compilation => CompilationOf(Script);

    public bool HasReturnValue => (bool)Get(Kernel, "HasReturnValue")!;

    public object? ReturnValue => Get(State, "ReturnValue");

    private object State => Get(Kernel, "ScriptState")!;

    public void AddReference(string path) => Call(Kernel, "AddAssemblyReferences", new List<string> { path });

    /// <summary>The code as the next cell, compiled as the engine would. Nothing is run or kept.</summary>
    public CSharpCompilation Read(string code)
    {
        var script = Script;
        var next = script
            .GetType()
            .GetMethod("ContinueWith", 0, [typeof(string), Options.GetType()])!
            .Invoke(script, [code, Options])!;
        return CompilationOf(next);
    }

    /// <summary>What a variable of the notebook holds; null if there is none of that name.</summary>
    public object? Variable(string name) => Get(Call(State, "GetVariable", name), "Value");

    /// <summary>Compiles and runs code. If it throws, the variables that it has set are kept.</summary>
    /// <returns>What the code or the compiler threw.</returns>
    public async Task<Exception?> RunAsync(string code)
    {
        Exception? thrown = null;
        Func<Exception, bool> keep = error => (thrown = error) is not null;
        try
        {
            await (Task)Call(Kernel, "RunAsync", code, CancellationToken.None, keep)!;
            return thrown;
        }
        catch (Exception error)
        {
            return error;
        }
    }

    private static CSharpCompilation CompilationOf(object script) => (CSharpCompilation)Call(script, "GetCompilation")!;
}
