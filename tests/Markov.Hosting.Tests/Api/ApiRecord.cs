using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace Markov.Hosting.Tests;

/// <summary>A folder with the declarations of each library, as <see cref="ApiWriter"/> writes them.</summary>
internal static class ApiRecord
{
    private const string Extension = ".txt";

    // .NET itself and the third parties' packages.
    private static readonly MetadataReference[] Others =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => !IsOurs(Path.GetFileName(path)))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static bool IsOurs(string assembly) => assembly.StartsWith("Markov", StringComparison.Ordinal);

    /// <summary>Records built libraries.</summary>
    public static void Write(IEnumerable<string> libraries, string record)
    {
        MetadataReference[] ours = [.. libraries.Select(path => MetadataReference.CreateFromFile(path))];
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            metadataImportOptions: MetadataImportOptions.All
        );
        var reader = CSharpCompilation.Create("Reader", references: [.. Others, .. ours], options: options);
        Directory.CreateDirectory(record);
        foreach (var library in ours.Select(reader.GetAssemblyOrModuleSymbol).Cast<IAssemblySymbol>())
        {
            File.WriteAllText(Path.Combine(record, library.Name + Extension), ApiWriter.Write(library));
        }
    }

    /// <summary>Builds libraries that have the recorded API and no code, and gives their paths.</summary>
    public static string[] Compile(string record, string folder)
    {
        Directory.CreateDirectory(folder);
        var files = Syllabus.Found($"libraries in {record}", Directory.GetFiles(record, $"*{Extension}"));
        return [.. files.Select(file => Compile(record, Path.GetFileNameWithoutExtension(file), folder))];
    }

    private static string Compile(string record, string name, string folder)
    {
        var library = Path.Combine(folder, $"{name}.dll");
        if (File.Exists(library))
        {
            return library;
        }

        var source = Path.Combine(record, name + Extension);
        var ours = File.ReadLines(source)
            .First()[ApiWriter.ReferencesLine.Length..]
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(other => MetadataReference.CreateFromFile(Compile(record, other, folder)));
        var compilation = CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText(File.ReadAllText(source), path: source)],
            [.. Others, .. ours],
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        using var image = File.Create(library);
        var result = compilation.Emit(image, options: new EmitOptions(metadataOnly: true));
        var errors = result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.True(result.Success, string.Join('\n', errors));
        return library;
    }
}
