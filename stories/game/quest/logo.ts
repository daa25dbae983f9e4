const input = document.querySelector('#logo-file') as HTMLInputElement;
const image = document.querySelector('#logo') as HTMLImageElement;

input.addEventListener('change', () => {
  const [file] = input.files ?? [];
  if (file) Object.assign(image, { src: URL.createObjectURL(file), alt: file.name });
});
